package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.construction.Scales;
import dev.wolfpack.engine.flat.Arrangement;
import dev.wolfpack.engine.flat.FlatProblem;
import dev.wolfpack.engine.flat.Timetable;

/** Small moves: one operation to another slot or machine, or two that trade machines. Each returns whether it moved. */
final class Wandering {
    private static final double OWN_MACHINE_SHARE = 0.33;
    /** How often a trade's partner is sought anywhere in the window: when loads bind, time matters little. */
    private static final double FAR_TRADE_SHARE = 0.5;

    private final FlatProblem problem;
    private final Timetable timetable;
    private final Arrangement arrangement;
    private final Stakes stakes;
    private final Slots slots;
    private final Dice dice;

    Wandering(Timetable timetable, Stakes stakes, Slots slots, Dice dice) {
        this.timetable = timetable;
        this.stakes = stakes;
        this.slots = slots;
        this.dice = dice;
        problem = timetable.problem;
        arrangement = timetable.arrangement;
    }

    boolean relocate(int op) {
        int option = dice.chance(OWN_MACHINE_SHARE) ? arrangement.option[op] : otherOption(op);
        double spare = stakes.allowed + hopedGain(op, option != arrangement.option[op]) - energyChange(op, option);
        if (spare < 0) {
            return false;
        }
        if (option != arrangement.option[op]) {
            slots.pick(op, option);
        } else if (!slots.pickOnOwnMachine(op)) {
            return false;
        }
        if (slots.harm > spare) {
            return false;
        }
        arrangement.lift(op);
        slots.drop(op, option);
        return true;
    }

    /** Sends an operation to another machine, and makes room by sending one from there elsewhere. */
    boolean trade(int op) {
        int option = otherOption(op);
        int m = problem.optionMachine[option];
        int length = arrangement.queueLength[m];
        if (m == arrangement.machine[op] || length == 0) {
            return false;
        }
        int near = dice.chance(FAR_TRADE_SHARE) ? anyPlace() : arrangement.place[op];
        int index = arrangement.countBefore(m, near) - 2 + dice.nextInt(4);
        int other = arrangement.queue[m][Math.max(0, Math.min(length - 1, index))];
        if (!timetable.window.holds(arrangement.place[other])) {
            return false;
        }
        int back = problem.optionOn(other, arrangement.machine[op]);
        int escape = back == FlatProblem.NONE || dice.chance(0.3) ? otherOption(other) : back;
        if (escape == arrangement.option[other]
                || energyChange(op, option) + energyChange(other, escape) > stakes.allowed + hopedGain(op, true)) {
            return false;
        }
        arrangement.lift(op);
        arrangement.lift(other);
        slots.pick(op, option);
        slots.drop(op, option);
        slots.pick(other, escape);
        slots.drop(other, escape);
        return true;
    }

    /** Lets a machine's last operation wait, or stop waiting, so that the machines that feed it switch on later. */
    boolean linger(int op, Scales scales) {
        int m = arrangement.machine[op];
        int last = arrangement.before[problem.machineNode(m)];
        if (!timetable.window.holds(arrangement.place[last])) {
            return false;
        }
        long step = scales.tick() + scales.onTick(dice.luck() * dice.nextDouble() * scales.work());
        long until = Math.min(timetable.cap(), timetable.offAt(m) + (dice.chance(0.5) ? step : -step));
        long earliest = timetable.earliest.end[last];
        until = until <= earliest ? 0 : until;
        if (until == arrangement.coding.lingerUntil[m]) {
            return false;
        }
        timetable.linger(m, until);
        return true;
    }

    /** A hopeful guess at what taking an operation out of its place could save in penalties and standby. */
    double hopedGain(int op, boolean leavesMachine) {
        long start = timetable.earliest.start[op];
        long held = arrangement.work[op]
                + arrangement.setup[op]
                + arrangement.travel[op]
                + arrangement.travel[problem.nextStep[op]];
        boolean critical = start >= timetable.deadlines.start[op] || timetable.isCalm();
        return (leavesMachine ? 1.1 : 0.3) * stakes.standbyPrice * held
                + problem.processingRate[arrangement.machine[op]]
                        * (arrangement.setup[op] + arrangement.setup[arrangement.after[op]])
                + (critical ? 1.5 * stakes.penalty : 0);
    }

    int anyPlace() {
        return timetable.window.first() + dice.nextInt(timetable.window.end() - timetable.window.first());
    }

    private int otherOption(int op) {
        int first = problem.firstOption[op];
        int others = problem.firstOption[op + 1] - first - 1;
        int option = first + dice.nextInt(others);
        return others > 0 && option >= arrangement.option[op] ? option + 1 : option;
    }

    private double energyChange(int op, int option) {
        int from = arrangement.machine[problem.previousStep[op]];
        int to = arrangement.nextMachine(op);
        int old = arrangement.machine[op];
        int m = problem.optionMachine[option];
        return problem.processingEnergy(option)
                + problem.travelEnergy(from, m)
                + problem.travelEnergy(m, to)
                - problem.processingEnergy(arrangement.option[op])
                - problem.travelEnergy(from, old)
                - problem.travelEnergy(old, to);
    }
}
