package dev.wolfpack.engine.paper;

import dev.wolfpack.engine.problem.Problem;
import java.util.Collections;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Siege (section 3.4, step 5): a wolf closes in on the wolf that is best in one objective, drawn at random. */
final class Siege {
    private Siege() {}

    static Wolf besiege(Wolf wolf, Parameters parameters, Hunt hunt) {
        int objective = hunt.random().nextInt(wolf.objectives().length);
        Wolf prey =
                Collections.min(hunt.leaders(), Comparator.comparingDouble(leader -> leader.objectives()[objective]));
        Code closer = towards(wolf.code(), prey.code(), parameters.siegeStep(), hunt.problem(), hunt.random());
        return wolf.movedTo(hunt.evaluate(closer));
    }

    /** Makes {@code step} random positions agree with the prey's by swaps; its operations there bring their machines. */
    static Code towards(Code code, Code prey, int step, Problem problem, SplittableRandom random) {
        int[] sequence = code.sequence().clone();
        int[] options = code.options().clone();
        int[] target = prey.sequence();
        int[] operations = prey.operations(problem);
        for (int position : Draws.sample(IntStream.range(0, sequence.length).toArray(), step, random)) {
            // Both sequences hold each order equally often, so a missing entry is misplaced somewhere else.
            for (int other = position; sequence[position] != target[position]; other = (other + 1) % sequence.length) {
                if (sequence[other] == target[position] && sequence[other] != target[other]) {
                    Draws.swap(sequence, position, other);
                }
            }
            options[operations[position]] = prey.options()[operations[position]];
        }
        return new Code(sequence, options);
    }
}
