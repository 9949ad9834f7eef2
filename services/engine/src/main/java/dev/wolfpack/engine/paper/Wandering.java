package dev.wolfpack.engine.paper;

import dev.wolfpack.engine.problem.Problem;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Wandering (section 3.4): a scout mutates both layers of its code, several times over. */
final class Wandering {
    private Wandering() {}

    static Wolf wander(Wolf scout, Parameters parameters, Hunt hunt) {
        Wolf current = scout;
        for (int walk = 0; walk < parameters.walks(); walk++) {
            Code resequenced = ofSequence(current.code(), parameters.sequenceStep(), hunt.random());
            Code reassigned = ofMachines(resequenced, parameters.machineStep(), hunt.problem(), hunt.random());
            current = current.movedTo(hunt.evaluate(reassigned));
        }
        return current;
    }

    /** Figure 4: takes out {@code step} entries of different orders, and puts them back shuffled. */
    static Code ofSequence(Code code, int step, SplittableRandom random) {
        int[] sequence = code.sequence().clone();
        Set<Integer> orders = new HashSet<>();
        int[] positions = Arrays.stream(
                        Draws.shuffled(IntStream.range(0, sequence.length).toArray(), random))
                .filter(position -> orders.add(sequence[position]))
                .limit(step)
                .toArray();
        int[] sources = Draws.shuffled(positions, random);
        for (int i = 0; i < positions.length; i++) {
            sequence[positions[i]] = code.sequence()[sources[i]];
        }
        return new Code(sequence, code.options());
    }

    /** Figure 5: draws the machine again for {@code step} operations that have a choice. */
    static Code ofMachines(Code code, int step, Problem problem, SplittableRandom random) {
        int[] options = code.options().clone();
        int[] flexible = IntStream.range(0, options.length)
                .filter(operation -> problem.operation(operation).options().size() > 1)
                .toArray();
        for (int operation : Draws.sample(flexible, step, random)) {
            options[operation] =
                    random.nextInt(problem.operation(operation).options().size());
        }
        return new Code(code.sequence(), options);
    }
}
