package dev.wolfpack.engine.planning;

import dev.wolfpack.engine.problem.Committed;
import dev.wolfpack.engine.problem.Energy;
import dev.wolfpack.engine.problem.Machine;
import dev.wolfpack.engine.problem.Operation;
import dev.wolfpack.engine.problem.Option;
import dev.wolfpack.engine.problem.Order;
import dev.wolfpack.engine.problem.Plan;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.Released;
import java.util.ArrayList;
import java.util.List;

/** A problem with some of its machines and operations replaced. */
final class Revision {
    private final Problem problem;
    private final List<Machine> machines;
    private final List<Operation> operations = new ArrayList<>();
    private double addedKwh;

    Revision(Problem problem) {
        this.problem = problem;
        machines = new ArrayList<>(problem.machines());
        problem.orders().forEach(order -> operations.addAll(order.operations()));
    }

    /** Pins an operation where a plan has it. */
    void hold(int op, Plan plan) {
        Operation old = operations.get(op);
        List<Option> only = List.of(new Option(plan.machine(op), old.workOn(plan.machine(op))));
        operations.set(op, new Operation(old.step(), only, old.pausable(), plan.start(op), old.released()));
    }

    /** Makes a repair aim for this place instead of the released one. */
    void aim(int op, Released place) {
        Operation old = operations.get(op);
        operations.set(op, new Operation(old.step(), old.options(), old.pausable(), old.pinnedStart(), place));
    }

    /** The machine is being set up, and its next operation needs no other setup. */
    void setUpUntil(int machine, long time) {
        Machine old = machines.get(machine);
        machines.set(
                machine,
                new Machine(
                        old.name(),
                        old.processingKw(),
                        old.standbyKw(),
                        old.calendar(),
                        old.setups(),
                        time,
                        null,
                        true));
    }

    void addProcessing(double kwh) {
        addedKwh += kwh;
    }

    Problem problem() {
        List<Order> orders = new ArrayList<>();
        for (int index = 0; index < problem.orders().size(); index++) {
            Order old = problem.orders().get(index);
            List<Operation> own = operations.subList(problem.firstOperation(index), problem.lastOperation(index) + 1);
            orders.add(
                    new Order(old.name(), old.readyAt(), old.location(), old.due(), old.weight(), old.family(), own));
        }
        Committed old = problem.committed();
        Energy energy = new Energy(
                old.energy().processing() + addedKwh,
                old.energy().standby(),
                old.energy().transport());
        return new Problem(
                problem.now(),
                machines,
                orders,
                problem.transport(),
                problem.standbyRule(),
                problem.objectives(),
                new Committed(old.end(), energy, old.tardiness()));
    }
}
