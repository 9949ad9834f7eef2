package dev.wolfpack.engine.paper;

import dev.wolfpack.engine.optimizer.Allowance;
import dev.wolfpack.engine.optimizer.Optimizer;
import dev.wolfpack.engine.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** NSGA-II (Deb and others, 2002) with MOWPA's coding, initialisation and archive. It runs on one thread. */
public final class Nsga2 implements Optimizer {
    // The paper gives no settings for its baseline; these are customary ones.
    private static final double CROSSOVER_RATE = 0.9;
    private static final double MUTATION_RATE = 0.2;

    private final Parameters parameters;

    /** Table 5's population, for as many generations as the budget allows. */
    public Nsga2() {
        this(Parameters.PUBLISHED.untilBudgetEnds());
    }

    public Nsga2(Parameters parameters) {
        this.parameters = parameters;
    }

    @Override
    public Outcome optimize(Problem problem, long seed, int threads, Allowance allowance) {
        Hunt hunt = new Hunt(problem, seed, allowance, parameters.archiveSize());
        return hunt.run(() -> evolve(hunt));
    }

    private void evolve(Hunt hunt) {
        int size = parameters.population();
        List<Wolf> ranked = Wolf.bestFirst(Initialisation.wolves(size, parameters, hunt));
        for (long generation = 0; generation < parameters.iterations(); generation++) {
            List<Wolf> all = new ArrayList<>(ranked);
            while (all.size() < 2 * size) {
                for (Code child : children(ranked, hunt)) {
                    all.add(hunt.evaluate(mutated(child, hunt)));
                }
            }
            ranked = Wolf.bestFirst(all).subList(0, size);
        }
    }

    private static List<Code> children(List<Wolf> ranked, Hunt hunt) {
        Code first = tournament(ranked, hunt.random());
        Code second = tournament(ranked, hunt.random());
        return hunt.random().nextDouble() < CROSSOVER_RATE
                ? Calling.pox(first, second, hunt.problem(), hunt.random())
                : List.of(first, second);
    }

    private static Code tournament(List<Wolf> ranked, SplittableRandom random) {
        return ranked.get(Math.min(random.nextInt(ranked.size()), random.nextInt(ranked.size())))
                .code();
    }

    private Code mutated(Code code, Hunt hunt) {
        SplittableRandom random = hunt.random();
        Code resequenced = random.nextDouble() < MUTATION_RATE
                ? Wandering.ofSequence(code, parameters.sequenceStep(), random)
                : code;
        return random.nextDouble() < MUTATION_RATE
                ? Wandering.ofMachines(resequenced, parameters.machineStep(), hunt.problem(), random)
                : resequenced;
    }
}
