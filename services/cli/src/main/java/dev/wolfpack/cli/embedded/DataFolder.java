package dev.wolfpack.cli.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wolfpack.cli.files.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Where an embedded cluster keeps its data. One process at a time holds it, and its layout has a version. */
public final class DataFolder implements AutoCloseable {
    private static final String MARKER = "wolfpack-data";
    private static final String FORMAT = "format=1";
    /** What a fresh volume or a file manager leaves in a folder that is otherwise empty. */
    private static final Set<String> HARMLESS = Set.of("lost+found", ".DS_Store", ".gitkeep", ".gitignore", MARKER);
    /** Closing any channel to a file drops this process's lock on it, so a second user here must not open one. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path root;
    private final FileChannel marker;
    private final boolean temporary;

    private DataFolder(Path root, FileChannel marker, boolean temporary) {
        this.root = root;
        this.marker = marker;
        this.temporary = temporary;
    }

    public static DataFolder open(Path folder) {
        return open(folder, false);
    }

    /** A new folder that is deleted on closing. */
    public static DataFolder temporary() {
        try {
            return open(Files.createTempDirectory("wolfpack-"), true);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static DataFolder open(Path folder, boolean temporary) {
        try {
            Path root = Files.createDirectories(Files.exists(folder) ? folder.toRealPath() : folder)
                    .toRealPath();
            if (root.toString().contains(",")) {
                throw refusal(root, "has a comma in its path, which Kafka cannot take");
            }
            requireOursOrEmpty(root);
            if (!HELD.add(root)) {
                throw inUse(root);
            }
            try {
                return new DataFolder(root, lockMarker(root), temporary);
            } catch (IOException | RuntimeException failure) {
                HELD.remove(root);
                throw failure;
            }
        } catch (FileAlreadyExistsException file) {
            throw refusal(folder, "is a file");
        } catch (IOException failure) {
            throw refusal(folder, "cannot be written (" + failure.getMessage() + ")");
        }
    }

    Path kafka() {
        return root.resolve("kafka");
    }

    Path state() {
        return root.resolve("state");
    }

    @Override
    public void close() {
        try {
            marker.close();
            HELD.remove(root);
            if (temporary) {
                try (Stream<Path> files = Files.walk(root)) {
                    for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                        Files.deleteIfExists(file);
                    }
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void requireOursOrEmpty(Path root) throws IOException {
        if (Files.exists(root.resolve(MARKER))) {
            return;
        }
        try (Stream<Path> entries = Files.list(root)) {
            if (!entries.allMatch(entry -> HARMLESS.contains(entry.getFileName().toString()))) {
                throw refusal(root, "holds files that are not Wolfpack's");
            }
        }
    }

    private static FileChannel lockMarker(Path root) throws IOException {
        FileChannel marker = FileChannel.open(
                root.resolve(MARKER), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        try {
            if (marker.tryLock() == null) {
                throw inUse(root);
            }
            String format = new String(Channels.newInputStream(marker).readNBytes(100), UTF_8).strip();
            if (format.isEmpty()) {
                marker.write(UTF_8.encode(FORMAT + "\n"));
                marker.force(true);
            } else if (!format.equals(FORMAT)) {
                throw refusal(
                        root, "was written by a newer Wolfpack (%s; this one reads %s)".formatted(format, FORMAT));
            }
            return marker;
        } catch (IOException | RuntimeException failure) {
            marker.close();
            throw failure;
        }
    }

    private static BadInputException inUse(Path root) {
        return refusal(root, "is in use by another Wolfpack");
    }

    private static BadInputException refusal(Path folder, String why) {
        return new BadInputException("The data folder " + folder + " " + why + ". Choose another with --data.");
    }
}
