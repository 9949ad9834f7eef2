package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.flat.Coding;
import dev.wolfpack.engine.flat.FlatProblem;
import java.util.List;

/** The leader that suits a hunt best calls the wolf to it, so that what one wolf finds serves all. */
final class Calling {
    private static final double CROSSED_ORDERS = 0.3;

    private Calling() {}

    /** The cap's price varies, so that a very good leader a little past the cap gets its turn. */
    static Leader caller(List<Leader> leaders, Hunt hunt, Dice dice) {
        double capPrice = dice.logUniform(0.7 * hunt.capPrice(), hunt.mostCapPrice());
        Leader best = leaders.get(0);
        for (Leader leader : leaders) {
            best = hunt.cost(leader, capPrice) < hunt.cost(best, capPrice) ? leader : best;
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
