package dev.wolfpack.cli.hosting;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wolfpack.cli.files.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/**
 * A folder and a name in the consumer group that a restarted service gets again, and that two running at once never
 * share. The name is in a file that is locked while the slot is in use.
 */
record InstanceSlot(Path folder, String name, FileChannel lock) implements AutoCloseable {

    static InstanceSlot claim(Path stateDir, String application) {
        try {
            for (int number = 0; ; number++) {
                Path folder = Files.createDirectories(stateDir.resolve(application + "-" + number));
                FileChannel file = FileChannel.open(
                        folder.resolve("instance-id"),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE);
                if (file.tryLock() != null) {
                    return new InstanceSlot(folder, nameIn(file), file);
                }
                file.close();
            }
        } catch (IOException failure) {
            throw new BadInputException(
                    "The state folder " + stateDir + " cannot be written. Choose another with --state-dir.", failure);
        }
    }

    private static String nameIn(FileChannel file) throws IOException {
        String name = new String(Channels.newInputStream(file).readNBytes(100), UTF_8).strip();
        if (name.isEmpty()) {
            name = UUID.randomUUID().toString();
            file.write(UTF_8.encode(name + "\n"));
        }
        return name;
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
