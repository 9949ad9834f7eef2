package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.construction.BalancedRoutes;
import dev.wolfpack.engine.construction.Dispatch;
import dev.wolfpack.engine.construction.Insertion;
import dev.wolfpack.engine.construction.Scales;
import dev.wolfpack.engine.flat.Coding;
import dev.wolfpack.engine.flat.FlatProblem;
import java.util.function.BooleanSupplier;

/** New blood: a schedule built from nothing. On very large shops this does most of the work. */
final class Renewal {
    private Renewal() {}

    /** The cheapest routes whose loads fit the cap, dispatched without idling. */
    static Coding forCap(FlatProblem problem, Scales scales, long cap, Dice dice, BooleanSupplier stop) {
        Coding coding = new Coding(problem);
        BalancedRoutes.choose(problem, scales, problem.now + cap, dice, stop, coding.option);
        Dispatch.sequence(problem, problem.now + cap, dice, coding);
        return coding;
    }

    /** Order by order, earliest due date first, at some price of time. */
    static Coding forDueDates(FlatProblem problem, Scales scales, Dice dice) {
        return Coding.of(problem, Insertion.fresh(problem, scales, scales.power() * dice.logUniform(0.003, 0.5)));
    }
}
