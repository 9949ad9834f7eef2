package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.flat.Coding;
import dev.wolfpack.engine.flat.Timetable;

/** A schedule worth keeping, with its objectives. Once it is among the leaders nothing changes it. */
final class Leader {
    /** The disruption of a schedule that pays no heed to the released plan: any calm one beats it in that. */
    static final double UNBOUNDED = 1e9;

    private static final double ROUNDING = 1e-6;

    final Coding coding;
    long pinSlip;
    long makespan;
    double energy;
    double tardiness;
    double disruption;

    /** Shares the coding. */
    Leader(Coding coding) {
        this.coding = coding;
    }

    void measure(Timetable timetable) {
        pinSlip = timetable.earliest.pinSlip();
        makespan = timetable.makespan();
        energy = timetable.busyEnergy() + timetable.standbyEnergy();
        tardiness = Math.rint(timetable.earliest.tardiness());
        disruption = timetable.isCalm() ? timetable.earliest.disruption() : UNBOUNDED;
    }

    void copyFrom(Leader other) {
        coding.copyFrom(other.coding);
        pinSlip = other.pinSlip;
        makespan = other.makespan;
        energy = other.energy;
        tardiness = other.tardiness;
        disruption = other.disruption;
    }

    boolean isCalm() {
        return disruption < UNBOUNDED;
    }

    /** At least as good in everything. Keeping pins outranks all else. */
    boolean covers(Leader other) {
        return pinSlip != other.pinSlip
                ? pinSlip < other.pinSlip
                : makespan <= other.makespan
                        && energy <= other.energy + ROUNDING
                        && tardiness <= other.tardiness
                        && disruption <= other.disruption + ROUNDING;
    }
}
