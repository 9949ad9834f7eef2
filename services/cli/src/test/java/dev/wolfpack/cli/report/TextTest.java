package dev.wolfpack.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void numbersAreFlushRightAndNamesStayText() {
        TextTable table = new TextTable(List.of("Order", "Hours"));
        table.row(List.of("A\u001b[2J\n", "7"));
        table.row(List.of("$1\u202e", "1,200.50"));
        assertThat(table.toString().lines())
                .containsExactly(
                        "Order                Hours", "A\\u001b[2J\\u000a         7", "$1\\u202e          1,200.50");
    }

    @Test
    void theProgressBarRedrawsOnlyOnANewPercentAndWipesItself() {
        StringWriter terminal = new StringWriter();
        try (ProgressBar bar = new ProgressBar(new PrintWriter(terminal))) {
            bar.progress(0.5, 12_000, 7);
            bar.progress(0.501, 12_100, 7);
        }
        String line = "[############------------]  50%  12,000 evaluations, front of 7";
        assertThat(terminal.toString()).isEqualTo(line + "\r" + " ".repeat(line.length()) + "\r");
    }
}
