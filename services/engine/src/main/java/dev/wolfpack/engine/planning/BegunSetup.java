package dev.wolfpack.engine.planning;

import dev.wolfpack.engine.problem.Energy;
import dev.wolfpack.engine.problem.Machine;
import dev.wolfpack.engine.problem.Operation;
import dev.wolfpack.engine.problem.Plan;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.Released;
import dev.wolfpack.engine.shop.Forecast;
import dev.wolfpack.engine.shop.Placement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A setup that the released plan began before the new plan takes effect, for an operation that has not started.
 *
 * @param latestStart the operation keeps the benefit of it only if nothing else delays it beyond this
 */
record BegunSetup(int operation, int machine, long start, long end, long latestStart) {

    /** At most one for each machine: that of the first operation that it has still to start. */
    static List<BegunSetup> in(Forecast forecast, List<Task> tasks, Problem problem) {
        Map<Integer, Integer> firstOnMachine = new TreeMap<>();
        Comparator<Integer> byStart = Comparator.comparingLong(
                op -> Objects.requireNonNull(problem.operation(op).released()).start());
        for (int op = 0; op < tasks.size(); op++) {
            Released released = problem.operation(op).released();
            if (released != null && problem.operation(op).workOn(released.machine()) > 0) {
                firstOnMachine.merge(released.machine(), op, (a, b) -> byStart.compare(a, b) <= 0 ? a : b);
            }
        }
        List<BegunSetup> begun = new ArrayList<>();
        firstOnMachine.forEach((index, op) -> {
            Task task = tasks.get(op);
            Placement placed = Objects.requireNonNull(
                    forecast.released(task.order().order(), task.step().number()));
            Machine machine = problem.machines().get(index);
            long needed = machine.setups().between(machine.family(), problem.familyOf(op));
            long from = placed.setupStart();
            if (needed > 0 && from < placed.start() && from < problem.now() && machine.freeAt() <= from) {
                long end = forecast.plant().calendar(machine.name(), from).end(from, needed);
                long ready = Math.max(problem.now(), Math.max(end, placed.start()));
                Operation operation = problem.operation(op);
                long latest = machine.calendar().earliestStart(ready, operation.workOn(index), operation.pausable());
                begun.add(new BegunSetup(op, index, from, end, latest));
            }
        });
        return begun;
    }

    /** Whether a plan goes straight on with the operation. */
    boolean isUsedBy(Plan plan, List<List<Integer>> queues) {
        List<Integer> queue = queues.get(machine);
        return !queue.isEmpty() && queue.get(0) == operation && plan.start(operation) <= latestStart;
    }

    double kwhLeft(Problem problem) {
        Machine on = problem.machines().get(machine);
        return end <= problem.now()
                ? 0
                : Energy.kwh(on.processingKw(), on.calendar().openBetween(problem.now(), end));
    }
}
