package dev.wolfpack.engine.paper;

import dev.wolfpack.engine.problem.Option;
import dev.wolfpack.engine.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Mixed initialisation (section 3.2): a random sequence, with machines chosen by one of three rules. */
final class Initialisation {
    enum Rule {
        EARLIEST_END,
        LEAST_ENERGY,
        RANDOM
    }

    private Initialisation() {}

    static List<Wolf> wolves(int count, Parameters parameters, Hunt hunt) {
        long fast = Math.round(count * parameters.fastShare());
        long frugal = Math.round(count * parameters.frugalShare());
        List<Wolf> wolves = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Rule rule = i < fast ? Rule.EARLIEST_END : i < fast + frugal ? Rule.LEAST_ENERGY : Rule.RANDOM;
            wolves.add(hunt.evaluate(code(rule, hunt.problem(), hunt.random())));
        }
        return wolves;
    }

    static Code code(Rule rule, Problem problem, SplittableRandom random) {
        Code code = new Code(sequence(problem, rule != Rule.RANDOM, random), new int[problem.operationCount()]);
        Decoder decoder = new Decoder(problem);
        for (int operation : code.operations(problem)) {
            List<Option> options = problem.operation(operation).options();
            int chosen = switch (rule) {
                case EARLIEST_END -> least(options, option -> (double) decoder.endIfPlaced(operation, option), random);
                case LEAST_ENERGY -> least(options, option -> decoder.energyIfPlaced(operation, option), random);
                case RANDOM -> random.nextInt(options.size());
            };
            code.options()[operation] = chosen;
            decoder.place(operation, options.get(chosen));
        }
        return code;
    }

    /** The paper has no pins. A random sequence would almost never keep one, so pinned work may go first. */
    private static int[] sequence(Problem problem, boolean pinsFirst, SplittableRandom random) {
        Set<Integer> operations = new LinkedHashSet<>();
        int[] all = IntStream.range(0, problem.operationCount()).toArray();
        Arrays.stream(all)
                .filter(operation -> pinsFirst && problem.operation(operation).pinnedStart() != null)
                .boxed()
                .sorted(Comparator.comparing(operation ->
                        Objects.requireNonNull(problem.operation(operation).pinnedStart())))
                .flatMapToInt(pinned -> IntStream.rangeClosed(problem.firstOperation(problem.orderOf(pinned)), pinned))
                .forEach(operations::add);
        Arrays.stream(Draws.shuffled(all, random)).forEach(operations::add);
        return operations.stream().mapToInt(problem::orderOf).toArray();
    }

    /** Starts the scan at a random option, which breaks ties. */
    private static int least(List<Option> options, ToDoubleFunction<Option> cost, SplittableRandom random) {
        int offset = random.nextInt(options.size());
        int best = offset;
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < options.size(); i++) {
            int index = (offset + i) % options.size();
            double own = cost.applyAsDouble(options.get(index));
            if (own < lowest) {
                lowest = own;
                best = index;
            }
        }
        return best;
    }
}
