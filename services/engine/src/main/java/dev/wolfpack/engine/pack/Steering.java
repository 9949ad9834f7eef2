package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.construction.Scales;
import dev.wolfpack.engine.flat.FlatProblem;
import dev.wolfpack.engine.problem.Criterion;
import java.util.List;

/** Chooses each hunt's target from the front as it stands: its two ends, and between them wherever it has gaps. */
final class Steering {
    private static double FAST = Tune.p("fast", 0.25);
    private static double FRUGAL = Tune.p("frugal", 0.08);
    private static double HEAT = Tune.p("heat", 0.4);
    private static double JITTER = Tune.p("jitter", 1.8);
    private static double CHILL = Tune.p("chill", 0.012);
    private static double MOST = Tune.p("most", 5);
    private static double PRICE = Tune.p("price", 1);
    private static double FASTHEAT = Tune.p("fastheat", 2);
    private static double FASTMOST = Tune.p("fastmost", 10);
    private static double SHARE = Tune.p("share", 12);
    private static double SPREAD = Tune.p("spread", 8);
    private static double ALPHA = Tune.p("alpha", 0.4);
    private static double FASTCHILL = Tune.p("fastchill", 0.04);
    private static double FASTPRICE = Tune.p("fastprice", 1);
    private static double WHOLE = Tune.p("whole", 2);
    private static double WINDOW = Tune.p("window", 50);
    private static double WLEN = Tune.p("wlen", 60);
    private static double BIAS = Tune.p("bias", 1.5);
    private static double FULL = Tune.p("full", 500);
    private static double BELOW = Tune.p("below", 0.5);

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
    Hunt next(List<Leader> leaders, long spent, double rank) {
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
        long length = (long) (Math.max(10.0 * problem.operations, spent / SHARE / StrictMath.pow(SPREAD, rank)) * dice.logUniform(0.5, 2));
        int places = problem.operations;
        int firstPlace = 0;
        if (rank > WHOLE) {
            places = Math.min(places, (int) (WINDOW * dice.logUniform(0.5, 2)));
            firstPlace = Math.max(0, Math.min(problem.operations - places, dice.nextInt(problem.operations + places / 2) - places * 3 / 4));
            length = (long) (places * WLEN * dice.logUniform(0.5, 2));
        }
        // A short hunt on a large shop has no time to recover from much heat.
        double boldness = Math.min(1, StrictMath.pow(length / FULL / places, ALPHA));
        double unit = scales.energy() * boldness * (fast ? FASTHEAT : 1);
        double heat = unit * HEAT * dice.logUniform(1 / JITTER, JITTER);
        double tardinessPrice = scales.power() * dice.logUniform(0.02, 5);
        boolean calm = hasReleasedPlan && dice.chance(0.2);
        return new Hunt(
                cap,
                scales.power() * (fast ? FASTPRICE : PRICE),
                scales.power() * (fast ? FASTMOST : MOST),
                tardinessPrice,
                calm ? scales.energy() * dice.logUniform(0.05, 2) : 0,
                heat,
                Math.min(heat, scales.energy() * (fast ? FASTCHILL : CHILL)),
                calm ? length / 4 + 1 : length,
                firstPlace,
                places);
    }

    private long onTick(double time) {
        return Math.round(time / scales.tick()) * scales.tick();
    }
}
