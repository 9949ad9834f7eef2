package dev.wolfpack.cli.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wolfpack.cli.files.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
    @TempDir
    Path folder;

    @Test
    void hasOneUserAtATime() {
        DataFolder first = DataFolder.open(folder);
        assertRefused(folder, "is in use by another Wolfpack");

        first.close();
        DataFolder.open(folder).close();
        assertThat(folder.resolve("wolfpack-data")).hasContent("format=1");
    }

    @Test
    void leavesSomeoneElsesFolderAlone() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");

        assertRefused(folder, "holds files that are not Wolfpack's");
        assertRefused(notes, "is a file");
        assertThat(folder.toFile().list()).containsExactly("notes.txt");
    }

    @Test
    void refusesANewerFormat() throws IOException {
        Files.writeString(folder.resolve("wolfpack-data"), "format=2\n");

        assertRefused(folder, "was written by a newer Wolfpack");
    }

    @Test
    void aTemporaryFolderLeavesNothingBehind() throws IOException {
        DataFolder temporary = DataFolder.temporary();
        Path kafka = Files.createDirectory(temporary.kafka());

        temporary.close();

        assertThat(kafka.getParent()).doesNotExist();
    }

    private static void assertRefused(Path path, String why) {
        assertThatThrownBy(() -> DataFolder.open(path))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(why, "--data");
    }
}
