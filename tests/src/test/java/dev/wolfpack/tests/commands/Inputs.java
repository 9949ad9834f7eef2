package dev.wolfpack.tests.commands;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Where the tests find files. Asking for what this machine lacks skips the test. */
public final class Inputs {
    public static final Path ROOT = Path.of(System.getProperty("wolfpack.root"));
    public static final String EXAMPLE_SHOP = ROOT.resolve("examples/shop").toString();
    public static final int EXAMPLE_OPERATIONS = 15;

    private Inputs() {}

    public static String shared(String path) {
        String folder = System.getProperty("wolfpack.shared", "");
        assumeTrue(!folder.isEmpty(), "Needs -Dwolfpack.shared=DIR");
        return Path.of(folder, path).toString();
    }

    public static String program(String name) {
        boolean found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
        assumeTrue(found, "Needs " + name);
        return name;
    }
}
