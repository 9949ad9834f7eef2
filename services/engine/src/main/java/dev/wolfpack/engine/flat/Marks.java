package dev.wolfpack.engine.flat;

/** A bit for each place in the sequence whose operation must be timed again, and a spare word for other nodes. */
final class Marks {
    private Marks() {}

    static int words(int operations) {
        return (operations + 63) >> 6;
    }

    static long[] create(int operations) {
        return new long[words(operations) + 1];
    }

    /** A place in the spare word, which no pass reads. */
    static int beyond(int operations) {
        return words(operations) << 6;
    }

    static void set(long[] marks, int place) {
        marks[place >> 6] |= 1L << place;
    }
}
