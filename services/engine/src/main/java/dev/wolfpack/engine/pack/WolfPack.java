package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.flat.FlatProblem;
import dev.wolfpack.engine.optimizer.Allowance;
import dev.wolfpack.engine.optimizer.Optimizer;
import dev.wolfpack.engine.problem.Problem;
import java.util.EnumSet;
import java.util.Set;

/** The default search. docs/algorithm.md sets it beside the paper's. */
public final class WolfPack implements Optimizer {
    private final Set<Behaviour> behaviours;

    public WolfPack() {
        this(EnumSet.allOf(Behaviour.class));
    }

    /** A pack with only some of its behaviours, for ablation. */
    public WolfPack(Set<Behaviour> behaviours) {
        this.behaviours = Set.copyOf(behaviours);
    }

    @Override
    public Outcome optimize(Problem problem, long seed, int threads, Allowance allowance) {
        return new Chase(new FlatProblem(problem), behaviours, seed, allowance).run(threads);
    }
}
