package dev.wolfpack.engine.problem;

import java.util.ArrayList;
import java.util.List;

/** Checks a plan's times against the problem's rules (the paper's equations 6 to 9). It shares no code with a search. */
public final class Validator {
    private final Problem problem;
    private final Plan plan;
    private final List<String> faults = new ArrayList<>();

    private Validator(Problem problem, Plan plan) {
        this.problem = problem;
        this.plan = plan;
    }

    /** Every broken rule, in words; empty if the plan can be carried out. */
    public static List<String> faults(Problem problem, Plan plan) {
        if (plan.size() != problem.operationCount()) {
            return List.of("The plan has " + plan.size() + " operations, the problem " + problem.operationCount());
        }
        Validator validator = new Validator(problem, plan);
        validator.checkEligibility();
        if (validator.faults.isEmpty()) {
            validator.checkRoutings();
            validator.checkMachines();
        }
        return validator.faults;
    }

    private void checkEligibility() {
        for (int op = 0; op < plan.size(); op++) {
            require(problem.operation(op).workOn(plan.machine(op)) >= 0, op, "is on a machine that cannot do it");
        }
    }

    private void checkRoutings() {
        for (int index = 0; index < problem.orders().size(); index++) {
            Order order = problem.orders().get(index);
            long ready = order.readyAt();
            int location = order.location();
            for (int op = problem.firstOperation(index); op <= problem.lastOperation(index); op++) {
                long arrival = ready + problem.transport().millis(location, plan.machine(op));
                require(plan.start(op) >= arrival, op, "starts before its workpiece arrives");
                Long pinnedStart = problem.operation(op).pinnedStart();
                require(pinnedStart == null || plan.start(op) >= pinnedStart, op, "starts before its pin");
                ready = plan.end(op);
                location = plan.machine(op);
            }
        }
    }

    private void checkMachines() {
        List<List<Integer>> queues = plan.queues(problem.machines().size());
        for (int index = 0; index < queues.size(); index++) {
            Machine machine = problem.machines().get(index);
            long free = problem.freeAt(index);
            String family = machine.family();
            for (int op : queues.get(index)) {
                require(plan.setupStart(op) >= free, op, "starts before its machine is free");
                long setup = machine.calendar().openBetween(plan.setupStart(op), plan.start(op));
                require(
                        plan.setupStart(op) <= plan.start(op)
                                && setup == machine.setups().between(family, problem.familyOf(op)),
                        op,
                        "has the wrong setup time");
                checkWork(op, machine.calendar());
                free = plan.end(op);
                family = problem.familyOf(op);
            }
        }
    }

    private void checkWork(int op, Calendar calendar) {
        Operation operation = problem.operation(op);
        long work = operation.workOn(plan.machine(op));
        long start = plan.start(op);
        long end = plan.end(op);
        require(calendar.openBetween(start, start + 1) == 1, op, "starts while its machine is closed");
        require(calendar.openBetween(start, end) == work, op, "gets the wrong amount of open time");
        require(work == 0 ? end == start : calendar.openBetween(end - 1, end) == 1, op, "ends after its work is done");
        require(operation.pausable() || end - start == work, op, "pauses although it cannot");
    }

    private void require(boolean holds, int op, String otherwise) {
        if (!holds) {
            faults.add("Order " + problem.orders().get(problem.orderOf(op)).name() + " step "
                    + problem.operation(op).step() + " " + otherwise);
        }
    }
}
