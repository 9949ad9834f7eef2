package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.flat.Coding;
import dev.wolfpack.engine.flat.FlatProblem;
import java.util.List;

/** The leader that suits a hunt best calls the wolf to it. */
final class Calling {
    private Calling() {}

    static Leader caller(List<Leader> leaders, Hunt hunt, double capPrice) {
        Leader best = leaders.get(0);
        for (Leader leader : leaders) {
            best = hunt.cost(leader, capPrice) < hunt.cost(best, capPrice) ? leader : best;
        }
        return best;
    }

    /** The paper's POX: some orders keep their places and machines from one parent, the rest follow the other. */
    static Coding cross(FlatProblem problem, Coding leader, Coding other, double share, Dice dice) {
        boolean[] follows = new boolean[problem.orders];
        for (int order = 0; order < follows.length; order++) {
            follows[order] = dice.chance(share);
        }
        Coding child = new Coding(problem);
        child.copyFrom(leader);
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
