package dev.wolfpack.engine.paper;

import dev.wolfpack.engine.problem.Calendar;
import dev.wolfpack.engine.problem.Energy;
import dev.wolfpack.engine.problem.Option;
import dev.wolfpack.engine.problem.Order;
import dev.wolfpack.engine.problem.Plan;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.Setups;
import org.jspecify.annotations.Nullable;

/** Builds a plan by putting each operation at the end of its machine's queue, as early as it can start. */
final class Decoder {
    private final Problem problem;
    private final int[] machine;
    private final long[] setupStart;
    private final long[] start;
    private final long[] end;
    private final long[] freeAt;
    private final @Nullable String[] family;

    Decoder(Problem problem) {
        this.problem = problem;
        machine = new int[problem.operationCount()];
        setupStart = new long[machine.length];
        start = new long[machine.length];
        end = new long[machine.length];
        freeAt = new long[problem.machines().size()];
        family = new String[freeAt.length];
        for (int index = 0; index < freeAt.length; index++) {
            freeAt[index] = problem.freeAt(index);
            family[index] = problem.machines().get(index).family();
        }
    }

    static Plan decode(Problem problem, Code code) {
        Decoder decoder = new Decoder(problem);
        for (int operation : code.operations(problem)) {
            decoder.place(operation, problem.operation(operation).options().get(code.options()[operation]));
        }
        return new Plan(decoder.machine, decoder.setupStart, decoder.start, decoder.end);
    }

    void place(int operation, Option option) {
        Calendar calendar = calendar(option);
        long setup = setup(operation, option);
        machine[operation] = option.machine();
        start[operation] = startIfPlaced(operation, option);
        setupStart[operation] = setup == 0 ? start[operation] : calendar.latestStart(start[operation], setup, true);
        end[operation] = calendar.end(start[operation], option.work());
        freeAt[option.machine()] = end[operation];
        family[option.machine()] = problem.familyOf(operation);
    }

    long endIfPlaced(int operation, Option option) {
        return calendar(option).end(startIfPlaced(operation, option), option.work());
    }

    /** Processing and transport; standby depends on what is placed later. */
    double energyIfPlaced(int operation, Option option) {
        double kw = problem.machines().get(option.machine()).processingKw();
        return Energy.kwh(kw, setup(operation, option) + option.work())
                + problem.transport().kwh(location(operation), option.machine());
    }

    private long startIfPlaced(int operation, Option option) {
        Calendar calendar = calendar(option);
        long ready = isFirst(operation) ? order(operation).readyAt() : end[operation - 1];
        long arrival = ready + problem.transport().millis(location(operation), option.machine());
        long earliest = Math.max(arrival, calendar.end(freeAt[option.machine()], setup(operation, option)));
        Long pin = problem.operation(operation).pinnedStart();
        return calendar.earliestStart(
                pin == null ? earliest : Math.max(earliest, pin),
                option.work(),
                problem.operation(operation).pausable());
    }

    private long setup(int operation, Option option) {
        Setups setups = problem.machines().get(option.machine()).setups();
        return setups.between(family[option.machine()], problem.familyOf(operation));
    }

    private int location(int operation) {
        return isFirst(operation) ? order(operation).location() : machine[operation - 1];
    }

    private boolean isFirst(int operation) {
        return operation == problem.firstOperation(problem.orderOf(operation));
    }

    private Order order(int operation) {
        return problem.orders().get(problem.orderOf(operation));
    }

    private Calendar calendar(Option option) {
        return problem.machines().get(option.machine()).calendar();
    }
}
