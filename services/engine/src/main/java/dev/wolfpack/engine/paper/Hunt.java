package dev.wolfpack.engine.paper;

import dev.wolfpack.engine.optimizer.Allowance;
import dev.wolfpack.engine.optimizer.Optimizer;
import dev.wolfpack.engine.problem.Plan;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.Scorer;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One run's random numbers, archive and budget. The archive takes each wolf as it is evaluated, so the outcome depends
 * on the number of evaluations alone, wherever in an iteration the run stops.
 */
final class Hunt {
    /** Roughly what the caller will spend on validating one operation of one plan. */
    private static final long CHECK_NANOS = 500;

    private static final int EVALUATIONS_BETWEEN_REPORTS = 64;

    private final Problem problem;
    private final SplittableRandom random;
    private final Allowance allowance;
    private final Archive archive;
    private long evaluations;

    /** Unwinds the steps from wherever the budget ends, so that they need not test for it. */
    private static final class BudgetSpent extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    Hunt(Problem problem, long seed, Allowance allowance, int archiveSize) {
        this.problem = problem;
        this.random = new SplittableRandom(seed);
        this.allowance = allowance;
        this.archive = new Archive(archiveSize);
    }

    Optimizer.Outcome run(Runnable steps) {
        try {
            steps.run();
            return outcome();
        } catch (BudgetSpent spent) {
            return outcome();
        }
    }

    Wolf evaluate(Code code) {
        Plan plan = Decoder.decode(problem, code);
        Wolf wolf = Wolf.scored(problem, code, Scorer.score(problem, plan));
        archive.offer(wolf, plan);
        if (++evaluations % EVALUATIONS_BETWEEN_REPORTS == 0) {
            allowance.report(evaluations, archive.size());
        }
        if (evaluations >= allowance.evaluations()
                || allowance.interruptedWithin(CHECK_NANOS * archive.size() * problem.operationCount())) {
            throw new BudgetSpent();
        }
        return wolf;
    }

    Problem problem() {
        return problem;
    }

    SplittableRandom random() {
        return random;
    }

    List<Wolf> leaders() {
        return archive.wolves();
    }

    private Optimizer.Outcome outcome() {
        allowance.report(evaluations, archive.size());
        return new Optimizer.Outcome(archive.plans(), evaluations);
    }
}
