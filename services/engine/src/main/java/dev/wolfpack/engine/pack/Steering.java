package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.construction.Scales;
import dev.wolfpack.engine.flat.FlatProblem;
import dev.wolfpack.engine.problem.Criterion;
import java.util.List;

/** Chooses each hunt's target from the front as it stands: its two ends, and between them wherever it has gaps. */
final class Steering {
    private static final double FAST = Tune.p("fast", 0.25);
    private static final double FRUGAL = Tune.p("frugal", 0.08);
    private static final double HEATLO = Tune.p("heatlo", 0.05);
    private static final double HEATHI = Tune.p("heathi", 0.25);
    private static final double CHILL = Tune.p("chill", 0.015);
    private static final double MOST = Tune.p("most", 3);
    private static final double PRICE = Tune.p("price", 0.3);
    private static final double FASTHEAT = Tune.p("fastheat", 2);
    private static final double FASTMOST = Tune.p("fastmost", 3);
    private static final double SHARE = Tune.p("share", 40);
    private static final double BIAS = Tune.p("bias", 1.5);
    private static final double FULL = Tune.p("full", 200);
    private static final double BELOW = Tune.p("below", 0.2);

    private final FlatProblem problem;
    private final Scales scales;
    private final boolean seeksGaps;
    private final boolean hasReleasedPlan;
    private final Dice dice;
    private double turn;

    Steering(FlatProblem problem, Scales scales, boolean seeksGaps, Dice dice) {
        this.problem = problem;
        this.scales = scales;
        this.seeksGaps = seeksGaps;
        this.dice = dice;
        hasReleasedPlan = problem.source.hasReleasedPlan();
    }

    /** Hunts grow with the evaluations spent, so the search is good whenever it is stopped and needs no budget. */
    Hunt next(List<Leader> leaders, long spent) {
        long fastest = leaders.get(0).makespan;
        long slowest = leaders.get(leaders.size() - 1).makespan;
        // Steps of the golden ratio leave no stretch of the front unvisited for long.
        turn = (turn + 0.6180339887498949) % 1;
        boolean fast = problem.aims(Criterion.MAKESPAN) && (turn < FAST || !problem.aims(Criterion.ENERGY) && !problem.hasDueDates);
        long cap;
        if (!seeksGaps) {
            cap = leaders.get(dice.nextInt(leaders.size())).makespan;
            fast = false;
        } else if (fast) {
            cap = fastest - Math.max(scales.tick(), onTick(BELOW * dice.luck() * scales.work()));
        } else if (turn > 1 - FRUGAL || !problem.aims(Criterion.MAKESPAN)) {
            cap = slowest + onTick(slowest * 0.2);
        } else {
            cap = fastest + onTick((slowest - fastest) * StrictMath.pow((turn - FAST) / (1 - FAST - FRUGAL), BIAS));
        }
        long length = (long) (Math.max(10.0 * problem.operations, spent / SHARE) * dice.logUniform(0.5, 2));
        // A short hunt on a large shop has no time to recover from much heat.
        double boldness = Math.min(1, Math.sqrt(length / FULL / problem.operations));
        double unit = scales.energy() * boldness * (fast ? FASTHEAT : 1);
        double heat = unit * dice.logUniform(HEATLO, HEATHI);
        double tardinessPrice = scales.power() * dice.logUniform(0.02, 5);
        boolean calm = hasReleasedPlan && dice.chance(0.2);
        return new Hunt(
                cap,
                scales.power() * (fast ? FASTMOST / 2 : PRICE),
                scales.power() * (fast ? FASTMOST : MOST),
                tardinessPrice,
                calm ? scales.energy() * dice.logUniform(0.05, 2) : 0,
                heat,
                unit * CHILL,
                calm ? length / 4 + 1 : length);
    }

    private long onTick(double time) {
        return Math.round(time / scales.tick()) * scales.tick();
    }
}
