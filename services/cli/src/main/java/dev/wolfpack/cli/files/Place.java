package dev.wolfpack.cli.files;

/** Where in the user's input something stands, in words: "orders.csv, line 7". */
record Place(String words) {
    private static final int LONGEST_QUOTE = 80;

    Place at(String part, long number) {
        return new Place(words + ", " + part + " " + number);
    }

    BadInputException fault(String message) {
        return new BadInputException(words + ": " + message);
    }

    BadInputException fault(String message, Throwable cause) {
        return new BadInputException(words + ": " + message, cause);
    }

    static String quote(String value) {
        return "'" + (value.length() > LONGEST_QUOTE ? value.substring(0, LONGEST_QUOTE) + "..." : value) + "'";
    }

    @Override
    public String toString() {
        return words;
    }
}
