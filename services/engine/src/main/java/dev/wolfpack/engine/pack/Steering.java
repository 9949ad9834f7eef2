package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.construction.Scales;
import dev.wolfpack.engine.flat.FlatProblem;
import dev.wolfpack.engine.problem.Criterion;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses each hunt's cap from the front as it stands: its two ends, its gaps, and where the released plan lies. */
final class Steering {
    enum Prey {
        /** The least energy under the cap, at any one price of tardiness. */
        TRADE_OFF,
        /** A new fastest schedule, at almost any energy. */
        SPEED,
        /** The least tardiness, and then the least energy: where most planners choose. */
        PUNCTUALITY
    }

    /** @param tightness from 0 to 1: how hard the cap presses, and so how much energy it is worth */
    record Aim(Prey prey, long cap, double tightness) {
        Aim(Prey prey, long cap) {
            this(prey, cap, 0);
        }

        boolean rush() {
            return prey == Prey.SPEED;
        }
    }

    private static final double RUSH_SHARE = 0.12;
    private static final double FRUGAL_SHARE = 0.1;
    private static final double UNBOUND_SHARE = 0.4;
    private static final double GAP_SHARE = 0.35;
    private static final double PUNCTUAL_SHARE = 0.5;
    private static final double RELEASED_SHARE = 0.25;
    /** After this many rushes without a record, their share has halved. */
    private static final double PATIENCE = 6;

    /** The share of the front, from its fast end, on which time costs more than usual. */
    private static final double TIGHT_STRETCH = 0.35;

    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private final FlatProblem problem;
    private final Scales scales;
    private final long bound;
    private final long releasedMakespan;
    private final Dice dice;
    private double turn;
    private long fastestSeen = Long.MAX_VALUE;
    private int futileRushes;

    Steering(FlatProblem problem, Scales scales, long bound, Dice dice) {
        this.problem = problem;
        this.scales = scales;
        this.bound = bound;
        this.dice = dice;
        releasedMakespan = IntStream.range(0, problem.operations)
                .filter(op -> problem.releasedOption[op] != FlatProblem.NONE)
                .mapToLong(
                        op -> problem.releasedStart[op] + problem.optionWork[problem.releasedOption[op]] - problem.now)
                .max()
                .orElse(0);
    }

    /** @param leaders by rising makespan */
    Aim next(List<Leader> leaders, Role role) {
        long fastest = leaders.get(0).makespan;
        long slowest = leaders.get(leaders.size() - 1).makespan;
        futileRushes = fastest < fastestSeen ? 0 : futileRushes;
        fastestSeen = fastest;
        // Steps of the golden ratio leave no stretch of the front unvisited for long.
        turn = (turn + GOLDEN_RATIO) % 1;
        double rushShare = fastest <= bound ? 0 : RUSH_SHARE * Math.max(0.25, 1 / (1 + futileRushes / PATIENCE));
        Prey prey = problem.hasDueDates && dice.chance(PUNCTUAL_SHARE) ? Prey.PUNCTUALITY : Prey.TRADE_OFF;
        if (!problem.aims(Criterion.MAKESPAN)) {
            return new Aim(prey, beyond(slowest));
        }
        // Planners chose the released trade-off, so the next choice most likely lies near it.
        if (releasedMakespan > 0 && dice.chance(RELEASED_SHARE)) {
            return within(
                    leaders, dice.chance(0.7) ? Prey.PUNCTUALITY : Prey.TRADE_OFF, Math.max(fastest, releasedMakespan));
        }
        if (turn < rushShare || problem.aimsAtMakespanAlone()) {
            futileRushes++;
            double step = dice.logUniform(0.1 * scales.work(), Math.max(0.4 * scales.work(), 0.3 * (fastest - bound)));
            return new Aim(Prey.SPEED, fastest - Math.max(scales.tick(), scales.onTick(step)));
        }
        // On a flat front the makespan hardly matters, and the best structure is found without a cap.
        boolean unbound = role == Role.HUNTER && dice.chance(UNBOUND_SHARE * (1 - steepness(leaders)));
        if (turn > 1 - FRUGAL_SHARE || unbound || (prey == Prey.PUNCTUALITY && dice.chance(0.3))) {
            return new Aim(prey, beyond(slowest));
        }
        if (dice.chance(GAP_SHARE)) {
            return within(leaders, prey, inGap(leaders));
        }
        double along = (turn - rushShare) / (1 - rushShare - FRUGAL_SHARE);
        // Loosening a good schedule is easy and tightening one is hard, so on a steep front deep runs go to tight caps.
        along = role == Role.HUNTER ? StrictMath.pow(along, 1 + 2 * steepness(leaders)) : along;
        return within(leaders, prey, fastest + scales.onTick(along * (slowest - fastest)));
    }

    private Aim within(List<Leader> leaders, Prey prey, long cap) {
        double ease = (cap - leaders.get(0).makespan) / (TIGHT_STRETCH * width(leaders) + 1);
        return new Aim(prey, cap, steepness(leaders) * Math.max(0, 1 - ease));
    }

    /** From 0, where speed costs no energy, to 1, where it costs a typical operation's power or more. */
    private double steepness(List<Leader> leaders) {
        double least =
                leaders.stream().mapToDouble(leader -> leader.energy).min().orElseThrow();
        return Math.min(1, (leaders.get(0).energy - least) / (scales.power() * (width(leaders) + 1)));
    }

    private static long width(List<Leader> leaders) {
        return leaders.get(leaders.size() - 1).makespan - leaders.get(0).makespan;
    }

    private long beyond(long slowest) {
        return slowest + scales.onTick(0.2 * slowest + scales.work());
    }

    /** A cap between two neighbours on the front, the likelier the larger the box that they leave open. */
    private long inGap(List<Leader> leaders) {
        Leader left = leaders.get(0);
        long cap = left.makespan;
        double sum = 0;
        for (Leader right : leaders) {
            if (right.energy < left.energy) {
                long width = right.makespan - left.makespan;
                double box = width * (left.energy - right.energy);
                sum += box;
                if (dice.nextDouble() * sum < box) {
                    cap = left.makespan + scales.onTick(dice.nextDouble() * (width - scales.tick()));
                }
                left = right;
            }
        }
        return cap;
    }
}
