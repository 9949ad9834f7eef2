package dev.wolfpack.engine.construction;

/**
 * How an {@link Insertion} treats the released plan.
 *
 * @param timePrice the kWh worth spending to end a step one millisecond sooner
 * @param patience how far an operation slides before it gives up its released place
 */
record Style(Released released, double timePrice, long patience) {
    enum Released {
        IGNORED,
        /** Work that gives up its place waits, with the rest of its order, for gaps. That moves little else. */
        YIELDING,
        /** Work that gives up its place takes the best machine at once, ahead of later work. That keeps the dates. */
        DIVERTING
    }
}
