package dev.wolfpack.engine.paper;

import dev.wolfpack.engine.optimizer.Allowance;
import dev.wolfpack.engine.optimizer.Optimizer;
import dev.wolfpack.engine.problem.Problem;
import java.util.List;

/** MOWPA, in the seven steps of section 3.5. It runs on one thread. */
public final class Mowpa implements Optimizer {
    private final Parameters parameters;

    /** Table 5's settings, for as many iterations as the budget allows. */
    public Mowpa() {
        this(Parameters.PUBLISHED.untilBudgetEnds());
    }

    public Mowpa(Parameters parameters) {
        this.parameters = parameters;
    }

    @Override
    public Outcome optimize(Problem problem, long seed, int threads, Allowance allowance) {
        // Step 1: take the parameters.
        Hunt hunt = new Hunt(problem, seed, allowance, parameters.archiveSize());
        return hunt.run(() -> steps(hunt));
    }

    private void steps(Hunt hunt) {
        // Step 2: the first pack fills the external archive.
        List<Wolf> pack = Initialisation.wolves(parameters.population(), parameters, hunt);
        int scouts = (int) Math.round(pack.size() * parameters.scoutShare());
        for (long iteration = 0; iteration < parameters.iterations(); iteration++) {
            // Step 3: the better wolves are scouts, and wander.
            pack = Wolf.bestFirst(pack);
            pack.subList(0, scouts).replaceAll(scout -> Wandering.wander(scout, parameters, hunt));
            // Step 4: the rest are fierce wolves, and answer a leader's call.
            pack.subList(scouts, pack.size()).replaceAll(fierce -> Calling.answer(fierce, hunt));
            // Step 5: all lay siege.
            pack.replaceAll(wolf -> Siege.besiege(wolf, parameters, hunt));
            // Step 6: the strongest survive.
            pack = Renewal.renew(pack, parameters, hunt);
        }
        // Step 7: after the last iteration, or when the budget ends, the archive is the answer.
    }
}
