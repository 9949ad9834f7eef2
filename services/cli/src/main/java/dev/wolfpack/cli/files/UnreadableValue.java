package dev.wolfpack.cli.files;

/** Why a value cannot be read, worded to follow it: "is not a number. Write...". The caller adds the place. */
final class UnreadableValue extends Exception {
    private static final long serialVersionUID = 1;

    UnreadableValue(String predicate) {
        super(predicate);
    }

    UnreadableValue(String predicate, Throwable cause) {
        super(predicate, cause);
    }
}
