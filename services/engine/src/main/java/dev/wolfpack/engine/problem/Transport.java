package dev.wolfpack.engine.problem;

import java.util.List;

/** The delay and power of carrying a workpiece between machines. A leg that is not given costs nothing. */
public final class Transport {
    /** The ends are indexes into the problem's machines. */
    public record Leg(int from, int to, long millis, double kw) {}

    private final int machines;
    private final long[] millis;
    private final double[] kw;

    public Transport(int machines, List<Leg> legs) {
        this.machines = machines;
        millis = new long[machines * machines];
        kw = new double[machines * machines];
        for (Leg leg : legs) {
            millis[leg.from() * machines + leg.to()] = leg.millis();
            kw[leg.from() * machines + leg.to()] = leg.kw();
        }
    }

    public static Transport none(int machines) {
        return new Transport(machines, List.of());
    }

    public long millis(int from, int to) {
        return from == Order.NOWHERE ? 0 : millis[from * machines + to];
    }

    public double kwh(int from, int to) {
        return from == Order.NOWHERE ? 0 : Energy.kwh(kw[from * machines + to], millis(from, to));
    }
}
