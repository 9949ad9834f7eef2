package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.construction.Scales;
import dev.wolfpack.engine.flat.Coding;
import dev.wolfpack.engine.flat.FlatProblem;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Decides what each wolf hunts next, and from where. Only one thread asks at a time, and always in the same order. */
final class Openings {
    /** Building a start can take long, so it is left to the wolf's own thread and dice. */
    interface Start {
        Coding build(Coding present, Dice own);
    }

    record Opening(Hunt hunt, Start start) {}

    private static final int FIRST_RENEWALS = 8;
    private static final double RENEWAL_SHARE = 0.2;
    private static final double CROSSING_SHARE = 0.3;

    private final FlatProblem problem;
    private final Scales scales;
    private final Set<Behaviour> behaviours;
    private final long bound;
    private final BooleanSupplier stop;
    private final Dice dice;
    private final Steering steering;
    private final Tactics tactics;
    private int renewals;

    Openings(
            FlatProblem problem,
            Scales scales,
            Set<Behaviour> behaviours,
            long bound,
            BooleanSupplier stop,
            Dice dice) {
        this.problem = problem;
        this.scales = scales;
        this.behaviours = behaviours;
        this.bound = bound;
        this.stop = stop;
        this.dice = dice;
        steering = new Steering(problem, scales, bound, dice);
        tactics = new Tactics(problem, scales, dice);
    }

    Opening next(Role role, List<Leader> leaders, long spent) {
        boolean renews = behaviours.contains(Behaviour.RENEWAL);
        if (renews && renewals < FIRST_RENEWALS) {
            // The first front: from a cap that nothing can meet to one that binds nothing.
            long cap = (long) (bound * 0.85 * StrictMath.pow(1.25, renewals++));
            return new Opening(tactics.glance(cap), renewal(cap, renewals % 2 == 0));
        }
        Steering.Aim aim = behaviours.contains(Behaviour.STEERING)
                ? steering.next(leaders, role)
                : new Steering.Aim(Steering.Prey.TRADE_OFF, any(leaders).makespan);
        Hunt hunt = tactics.plan(aim, role, spent);
        boolean deep = role == Role.HUNTER && !hunt.isCalm() && dice.chance(tactics.thoroughness(hunt.length()));
        if (renews && deep && dice.chance(RENEWAL_SHARE)) {
            return new Opening(hunt, renewal(hunt.cap() * 9 / 10, dice.chance(0.5)));
        }
        if (!behaviours.contains(Behaviour.CALLING)) {
            return new Opening(hunt, (present, own) -> present);
        }
        Coding caller = Calling.caller(leaders, hunt, dice).coding;
        if (deep && dice.chance(CROSSING_SHARE)) {
            Coding other = any(leaders).coding;
            return new Opening(hunt, (present, own) -> Calling.cross(problem, caller, other, own));
        }
        return new Opening(hunt, (present, own) -> caller);
    }

    private Start renewal(long cap, boolean forDueDates) {
        return forDueDates && problem.hasPromises
                ? (present, own) -> Renewal.forDueDates(problem, scales, own)
                : (present, own) -> Renewal.forCap(problem, scales, cap, own, stop);
    }

    private Leader any(List<Leader> leaders) {
        return leaders.get(dice.nextInt(leaders.size()));
    }
}
