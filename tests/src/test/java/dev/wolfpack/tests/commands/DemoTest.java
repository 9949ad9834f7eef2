package dev.wolfpack.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wolfpack.cli.Wolfpack;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {

    @Test
    void aStopWhileKafkaIsStartingLeavesNoDataBehind(@TempDir Path temporary) throws Exception {
        try (Child demo = new Child(Child.java("-Djava.io.tmpdir=" + temporary, Wolfpack.class.getName(), "demo"))) {
            demo.awaitProgress("Starting Kafka");

            assertThat(demo.stop().err()).endsWith("Stopped.\n").doesNotContain("\tat ");
        }
        assertThat(temporary).isDirectoryNotContaining("glob:**/wolfpack-*");
    }
}
