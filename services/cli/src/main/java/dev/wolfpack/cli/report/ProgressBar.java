package dev.wolfpack.cli.report;

import dev.wolfpack.engine.optimizer.Monitor;
import java.io.PrintWriter;
import java.util.Locale;

/** A search's progress on one line of a terminal, redrawn at each new percent and wiped at the end. */
public final class ProgressBar implements Monitor, AutoCloseable {
    private static final int WIDTH = 24;

    private final PrintWriter terminal;
    private int shownPercent = -1;
    private int shownLength;

    public ProgressBar(PrintWriter terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void progress(double share, long evaluations, int frontSize) {
        int percent = (int) (100 * share);
        if (percent > shownPercent) {
            shownPercent = percent;
            int filled = percent * WIDTH / 100;
            draw(String.format(
                    Locale.ROOT,
                    "[%s%s] %3d%%  %,d evaluations, front of %d",
                    "#".repeat(filled),
                    "-".repeat(WIDTH - filled),
                    percent,
                    evaluations,
                    frontSize));
        }
    }

    @Override
    public synchronized void close() {
        draw("");
    }

    private void draw(String line) {
        terminal.print(line + " ".repeat(Math.max(0, shownLength - line.length())) + "\r");
        terminal.flush();
        shownLength = line.length();
    }
}
