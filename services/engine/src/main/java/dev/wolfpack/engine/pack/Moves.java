package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.construction.Scales;
import dev.wolfpack.engine.flat.FlatProblem;
import dev.wolfpack.engine.flat.Timetable;
import java.util.Set;

/** Draws a wolf's next move: first an operation, by siege or at random, and then what to do with it. */
final class Moves {
    private static final double SIEGE_WHEN_LATE = 0.45;
    private static final double SIEGE_OTHERWISE = 0.35;
    /** Running totals of the shares; what is left relocates one operation. */
    private static final double REROUTE = 0.2;

    private static final double SHIFT = REROUTE + 0.015;
    private static final double LINGER = SHIFT + 0.01;
    private static final double TRADE = LINGER + 0.25;

    private final Timetable timetable;
    private final Scales scales;
    private final Stakes stakes;
    private final Dice dice;
    private final Wandering wandering;
    private final Rerouting rerouting;
    private final Siege siege;
    private final boolean wanders;
    private final boolean mayReroute;
    private final boolean besieges;
    private boolean reroutes;

    Moves(Timetable timetable, Scales scales, Stakes stakes, Set<Behaviour> behaviours, Dice dice) {
        this.timetable = timetable;
        this.scales = scales;
        this.stakes = stakes;
        this.dice = dice;
        Slots slots = new Slots(timetable, stakes, dice);
        wandering = new Wandering(timetable, stakes, slots, dice);
        rerouting = new Rerouting(timetable, stakes, slots, dice);
        siege = new Siege(timetable, dice);
        wanders = behaviours.contains(Behaviour.WANDERING);
        mayReroute = behaviours.contains(Behaviour.REROUTING);
        besieges = behaviours.contains(Behaviour.SIEGE);
    }

    /** Moving several steps at once is dear and rarely fits, so it pays only in a long hunt. */
    void prepare(Hunt hunt) {
        reroutes = mayReroute && hunt.length() >= Tactics.THOROUGH * timetable.problem.operations;
    }

    /** Opens a move on the timetable, or returns false if its estimate rules it out. */
    boolean open() {
        boolean late = stakes.penalty > 0;
        int target = besieges && dice.chance(late ? SIEGE_WHEN_LATE : SIEGE_OTHERWISE)
                ? siege.target(late)
                : FlatProblem.NONE;
        int op = target == FlatProblem.NONE ? timetable.arrangement.sequence[wandering.anyPlace()] : target;
        double draw = reroutes ? dice.nextDouble() : SHIFT + (1 - SHIFT) * dice.nextDouble();
        if (draw < SHIFT) {
            return draw < REROUTE ? rerouting.reroute(op, wandering.hopedGain(op, true)) : rerouting.shift(op);
        }
        if (draw < LINGER) {
            return timetable.isDelaying() && wandering.linger(op, scales);
        }
        return (wanders || target != FlatProblem.NONE) && (draw < TRADE ? wandering.trade(op) : wandering.relocate(op));
    }

    /** To be called when the window or the whole schedule has changed. */
    void forget() {
        siege.forget();
    }
}
