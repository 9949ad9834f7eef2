package dev.wolfpack.engine.pack;

/** What a wolf's moves are judged by at this moment. The wolf sets it; its behaviours read it to skip hopeless moves. */
final class Stakes {
    double temperature;
    /** How much dearer than the present schedule the next one may be and still be taken. */
    double allowed;
    /** The least cost of each millisecond by which an operation passes its deadline. */
    double harmPrice;
    /** The usual cost of each millisecond by which an operation keeps machines on for longer. */
    double standbyPrice;
    /** What passing the cap, due dates, pins and the released plan costs now: the most that time can gain. */
    double penalty;
}
