package dev.wolfpack.cli.files;

/** A fault in what the user gave. The message names the place, the value and the remedy, and is shown as it is. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
