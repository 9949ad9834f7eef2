package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.construction.Insertion;
import dev.wolfpack.engine.construction.MakespanBound;
import dev.wolfpack.engine.construction.Scales;
import dev.wolfpack.engine.flat.Coding;
import dev.wolfpack.engine.flat.FlatProblem;
import dev.wolfpack.engine.flat.Timetable;
import dev.wolfpack.engine.optimizer.Allowance;
import dev.wolfpack.engine.optimizer.Optimizer.Outcome;
import dev.wolfpack.engine.problem.Plan;
import dev.wolfpack.engine.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of the pack on one problem. */
final class Chase {
    private static int WOLVES = (int) Tune.p("wolves", 8);
    private static double RENEW = Tune.p("renew", 0.1);
    private static double CROSS = Tune.p("cross", 0.2);
    private static double STAYON = Tune.p("stayon", 0);

    private final FlatProblem problem;
    private final Scales scales;
    private final Set<Behaviour> behaviours;
    private final Allowance allowance;
    private final Dice dice;
    private final Leaders leaders;
    private final Steering steering;
    private final Timetable timetable;
    private final long legLength;
    private final long bound;
    private final int capacity;
    private long planned;
    private long reported;
    private int hunts;

    Chase(Problem source, Set<Behaviour> behaviours, long seed, Allowance allowance) {
        this.behaviours = behaviours;
        this.allowance = allowance;
        problem = new FlatProblem(source);
        scales = Scales.of(problem);
        dice = new Dice(seed);
        capacity = Math.max(12, Math.min(problem.hasDueDates ? 60 : 200, 100_000 / problem.operations));
        leaders = new Leaders(capacity);
        steering = new Steering(problem, scales, behaviours.contains(Behaviour.STEERING), dice);
        timetable = new Timetable(problem, behaviours.contains(Behaviour.STANDBY_TIMING));
        legLength = Math.max(4, Math.min(128, 30_000 / problem.operations)) * Wolf.STRIDE;
        bound = MakespanBound.of(problem);
    }

    Outcome run(int threads) {
        Plan repair = Insertion.repair(problem);
        Coding start = Coding.of(problem, repair);
        timetable.load(start, problem.source.hasReleasedPlan(), problem.now);
        leaders.admit(List.of(Leader.copyOf(timetable)));
        timetable.load(start, false, problem.now);
        leaders.admit(List.of(Leader.copyOf(timetable)));
        Relay.run(WOLVES, threads, wolf -> new Runner(start, wolf / (WOLVES - 1.0)).plan());
        if (allowance.cancelled()) {
            return new Outcome(List.of(repair), 0);
        }
        List<Plan> plans = new ArrayList<>();
        for (Leader leader : leaders.all()) {
            timetable.load(leader.coding, leader.isCalm(), problem.now);
            plans.add(timetable.plan());
        }
        return new Outcome(plans, reported);
    }

    private final class Runner implements Relay.Leg {
        private final Dice own = new Dice(dice.nextLong());
        private final Finds finds = new Finds(problem, Math.min(capacity, 24));
        private final Wolf wolf = new Wolf(problem, scales, behaviours, finds, own);
        private Hunt hunt = new Hunt(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        private @Nullable Supplier<Coding> opening;
        private final double rank;
        private long huntLeft;
        private long evaluations;
        private List<Leader> found = List.of();

        Runner(Coding start, double rank) {
            this.rank = rank;
            wolf.timetable.arrangement.coding.copyFrom(start);
        }

        Relay.@Nullable Leg plan() {
            if (planned >= allowance.evaluations()) {
                return null;
            }
            List<Leader> known = leaders.all();
            finds.begin(known);
            if (huntLeft == 0) {
                open(known);
            }
            evaluations = Math.min(Math.min(legLength, huntLeft), allowance.evaluations() - planned);
            huntLeft -= evaluations;
            planned += evaluations;
            return this;
        }

        private void open(List<Leader> known) {
            hunt = steering.next(known, planned, rank);
            boolean renews = behaviours.contains(Behaviour.RENEWAL);
            if (renews && hunts < WOLVES) {
                long cap = (long) (bound * 0.85 * StrictMath.pow(1.25, hunts++));
                hunt = new Hunt(cap, hunt.capPrice(), hunt.mostCapPrice(), hunt.tardinessPrice(), 0, hunt.chill(), hunt.chill(), Wolf.STRIDE, 0, problem.operations);
                opening = () -> Renewal.build(problem, scales, cap, own, allowance::interrupted);
            } else if (renews && !hunt.isCalm() && dice.chance(RENEW * (hunt.places() < problem.operations ? 0 : Math.min(1, hunt.length() / 200.0 / problem.operations)))) {
                opening = () -> Renewal.build(problem, scales, hunt.cap() * 9 / 10, own, allowance::interrupted);
            } else if (!behaviours.contains(Behaviour.CALLING) || dice.chance(STAYON)) {
                opening = () -> wolf.timetable.arrangement.coding;
            } else {
                Coding caller = Calling.caller(known, hunt, dice.logUniform(hunt.capPrice() * Tune.p("call", 0.3), hunt.mostCapPrice())).coding;
                Coding other = known.get(dice.nextInt(known.size())).coding;
                boolean crosses = !hunt.isCalm() && dice.chance(CROSS * (hunt.places() < problem.operations ? 0 : Math.min(1, hunt.length() / 200.0 / problem.operations)));
                opening = () -> crosses ? Calling.cross(problem, caller, other, 0.3, own) : caller;
            }
            huntLeft = hunt.length();
        }

        @Override
        public boolean run() {
            if (opening != null) {
                wolf.begin(hunt, opening.get());
                opening = null;
            }
            for (long left = evaluations; left > 0; left -= Wolf.STRIDE) {
                if (allowance.interruptedWithin(400L * problem.operations * capacity)) {
                    return false;
                }
                wolf.stride((int) Math.min(left, Wolf.STRIDE));
            }
            found = finds.copies();
            return true;
        }

        @Override
        public Relay.@Nullable Leg report() {
            leaders.admit(found);
            reported += evaluations;
            allowance.report(reported, leaders.all().size());
            return plan();
        }
    }
}
