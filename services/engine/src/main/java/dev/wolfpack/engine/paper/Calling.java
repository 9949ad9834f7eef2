package dev.wolfpack.engine.paper;

import dev.wolfpack.engine.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Calling (section 3.4): a fierce wolf crosses with a leader by precedence operation crossover (POX). */
final class Calling {
    private Calling() {}

    static Wolf answer(Wolf fierce, Hunt hunt) {
        List<Wolf> leaders = hunt.leaders();
        Wolf leader = leaders.get(hunt.random().nextInt(leaders.size()));
        Wolf current = fierce;
        for (Code child : pox(fierce.code(), leader.code(), hunt.problem(), hunt.random())) {
            current = current.movedTo(hunt.evaluate(child));
        }
        return current;
    }

    /** Figure 6: splits the orders into two sets, neither empty unless there is only one order. */
    static List<Code> pox(Code first, Code second, Problem problem, SplittableRandom random) {
        int orders = problem.orders().size();
        boolean[] kept = new boolean[orders];
        int count = random.nextInt(1, Math.max(2, orders));
        for (int order : Draws.sample(IntStream.range(0, orders).toArray(), count, random)) {
            kept[order] = true;
        }
        return List.of(child(first, second, kept, problem), child(second, first, kept, problem));
    }

    /** Kept orders hold their positions, the others fill the gaps in the donor's order. Machines go with their orders. */
    static Code child(Code parent, Code donor, boolean[] kept, Problem problem) {
        int[] sequence = parent.sequence().clone();
        int next = 0;
        for (int position = 0; position < sequence.length; position++) {
            if (!kept[sequence[position]]) {
                while (kept[donor.sequence()[next]]) {
                    next++;
                }
                sequence[position] = donor.sequence()[next++];
            }
        }
        int[] options = new int[sequence.length];
        Arrays.setAll(options, operation -> (kept[problem.orderOf(operation)] ? parent : donor).options()[operation]);
        return new Code(sequence, options);
    }
}
