package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.flat.Coding;
import dev.wolfpack.engine.flat.FlatProblem;
import java.util.List;

/** The leader that suits a hunt best calls the wolf to it, so that what one wolf finds serves all. */
final class Calling {
    private static final double CROSSED_ORDERS = 0.3;

    private static final double LENIENT_SHARE = 0.25;

    private Calling() {}

    /** Prices vary, so that a very frugal leader that is a little past the cap, or late, gets its turn. */
    static Leader caller(List<Leader> leaders, Hunt hunt, Dice dice) {
        double capPrice = dice.logUniform(0.7 * hunt.capPrice(), hunt.mostCapPrice());
        double tardinessPrice = hunt.tardinessPrice() * (dice.chance(LENIENT_SHARE) ? dice.logUniform(0.003, 0.1) : 1);
        Leader best = leaders.get(0);
        for (Leader leader : leaders) {
            best = hunt.cost(leader, capPrice, tardinessPrice) < hunt.cost(best, capPrice, tardinessPrice)
                    ? leader
                    : best;
        }
        return best;
    }

    /** The paper's POX: most orders keep their places and machines from the leader, the rest follow the other. */
    static Coding cross(FlatProblem problem, Coding leader, Coding other, Dice dice) {
        boolean[] follows = new boolean[problem.orders];
        for (int order = 0; order < follows.length; order++) {
            follows[order] = dice.chance(CROSSED_ORDERS);
        }
        Coding child = leader.copy();
        int place = 0;
        for (int op : other.sequence) {
            if (follows[problem.source.orderOf(op)]) {
                while (!follows[problem.source.orderOf(leader.sequence[place])]) {
                    place++;
                }
                child.sequence[place++] = op;
                child.option[op] = other.option[op];
            }
        }
        return child;
    }
}
