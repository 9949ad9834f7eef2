package dev.wolfpack.engine.paper;

import static dev.wolfpack.engine.problem.Energy.HOUR;

import dev.wolfpack.engine.problem.Option;
import dev.wolfpack.engine.problem.Plan;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.Score;
import dev.wolfpack.engine.problem.Scorer;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Tries every machine and every whole-hour start for each operation. It shares no code with any search. */
final class ExhaustiveSearch {
    private final Problem problem;
    private final boolean mayDelay;
    private final int[] machine;
    private final long[] start;
    private final long[] end;
    private final long horizon;
    private final TreeMap<Long, Double> leastEnergy = new TreeMap<>();

    private ExhaustiveSearch(Problem problem, boolean mayDelay) {
        this.problem = problem;
        this.mayDelay = mayDelay;
        machine = new int[problem.operationCount()];
        start = new long[machine.length];
        end = new long[machine.length];
        // One operation after the other, each with an hour's transport: any longer plan has a gap that gains nothing.
        horizon = IntStream.range(0, machine.length)
                        .mapToLong(op -> HOUR
                                + problem.operation(op).options().stream()
                                        .mapToLong(Option::work)
                                        .max()
                                        .orElseThrow())
                        .sum()
                - problem.orders().size() * HOUR;
    }

    /** Energy by makespan in hours. Without {@code mayDelay}, only of plans that start everything as early as its queue allows. */
    static Map<Long, Double> front(Problem problem, boolean mayDelay) {
        ExhaustiveSearch search = new ExhaustiveSearch(problem, mayDelay);
        search.place(0);
        TreeMap<Long, Double> front = new TreeMap<>();
        search.leastEnergy.forEach((hours, energy) -> {
            if (front.isEmpty() || energy < front.lastEntry().getValue()) {
                front.put(hours, energy);
            }
        });
        return front;
    }

    private void place(int op) {
        if (op == machine.length) {
            if (mayDelay || IntStream.range(0, op).allMatch(this::startsAtOnce)) {
                Score score = Scorer.score(problem, new Plan(machine, start, start, end));
                leastEnergy.merge(score.makespan() / HOUR, score.energy().total(), Math::min);
            }
            return;
        }
        for (Option option : problem.operation(op).options()) {
            machine[op] = option.machine();
            for (start[op] = arrival(op); start[op] + option.work() <= horizon; start[op] += HOUR) {
                end[op] = start[op] + option.work();
                if (IntStream.range(0, op)
                        .noneMatch(other ->
                                machine[other] == machine[op] && start[other] < end[op] && start[op] < end[other])) {
                    place(op + 1);
                }
            }
        }
    }

    private boolean startsAtOnce(int op) {
        return start[op] == arrival(op)
                || IntStream.range(0, machine.length)
                        .anyMatch(other -> machine[other] == machine[op] && end[other] == start[op]);
    }

    private long arrival(int op) {
        boolean first = op == problem.firstOperation(problem.orderOf(op));
        return first ? 0 : end[op - 1] + problem.transport().millis(machine[op - 1], machine[op]);
    }
}
