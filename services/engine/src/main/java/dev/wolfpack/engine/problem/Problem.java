package dev.wolfpack.engine.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A flexible job shop with transport (the paper's section 2), extended by calendars, setups, due dates and pins.
 * Operations are numbered from 0, order by order, in routing order.
 */
public final class Problem {
    private final long now;
    private final List<Machine> machines;
    private final List<Order> orders;
    private final Transport transport;
    private final StandbyRule standbyRule;
    private final Set<Criterion> objectives;
    private final Committed committed;
    private final List<Operation> operations = new ArrayList<>();
    private final int[] firstOperation;
    private final int[] orderOf;

    /**
     * @param now no setup or operation starts earlier, and the makespan counts from here
     * @param objectives what the front trades off; disruption is measured whether or not it is named
     */
    public Problem(
            long now,
            List<Machine> machines,
            List<Order> orders,
            Transport transport,
            StandbyRule standbyRule,
            Set<Criterion> objectives,
            Committed committed) {
        this.now = now;
        this.machines = List.copyOf(machines);
        this.orders = List.copyOf(orders);
        this.transport = transport;
        this.standbyRule = standbyRule;
        this.committed = committed;
        EnumSet<Criterion> traded = EnumSet.of(Criterion.MAKESPAN, Criterion.ENERGY, Criterion.TARDINESS);
        traded.retainAll(objectives);
        if (traded.isEmpty()) {
            throw new IllegalArgumentException("The objectives " + objectives + " need makespan, energy or tardiness");
        }
        this.objectives = Collections.unmodifiableSet(traded);
        firstOperation = new int[orders.size() + 1];
        for (int order = 0; order < orders.size(); order++) {
            requirePlaceable(orders.get(order), machines);
            operations.addAll(orders.get(order).operations());
            firstOperation[order + 1] = operations.size();
        }
        orderOf = new int[operations.size()];
        for (int order = 0; order < orders.size(); order++) {
            Arrays.fill(orderOf, firstOperation[order], firstOperation[order + 1], order);
        }
    }

    private static void requirePlaceable(Order order, List<Machine> machines) {
        if (order.operations().isEmpty()) {
            throw new IllegalArgumentException("Order " + order.name() + " has no operations; leave it out");
        }
        for (Operation operation : order.operations()) {
            boolean placeable = !operation.options().isEmpty();
            for (Option option : operation.options()) {
                long opening = machines.get(option.machine()).calendar().longestOpening();
                placeable &= option.work() >= 0 && (operation.pausable() || option.work() <= opening);
            }
            if (!placeable) {
                throw new IllegalArgumentException("Order " + order.name() + " step " + operation.step()
                        + " needs at least one option, and each must fit its machine: " + operation.options());
            }
        }
    }

    public long now() {
        return now;
    }

    public List<Machine> machines() {
        return machines;
    }

    public List<Order> orders() {
        return orders;
    }

    public Transport transport() {
        return transport;
    }

    public StandbyRule standbyRule() {
        return standbyRule;
    }

    /** Some of makespan, energy and tardiness, in that order. */
    public Set<Criterion> objectives() {
        return objectives;
    }

    public Committed committed() {
        return committed;
    }

    public int operationCount() {
        return operations.size();
    }

    public Operation operation(int operation) {
        return operations.get(operation);
    }

    public int orderOf(int operation) {
        return orderOf[operation];
    }

    public int firstOperation(int order) {
        return firstOperation[order];
    }

    public int lastOperation(int order) {
        return firstOperation[order + 1] - 1;
    }

    /** When a machine can take new work. */
    public long freeAt(int machine) {
        return Math.max(now, machines.get(machine).freeAt());
    }

    /** The family that setups go by. An operation that can take no time has none. */
    public @Nullable String familyOf(int operation) {
        for (Option option : operation(operation).options()) {
            if (option.work() == 0) {
                return null;
            }
        }
        return orders.get(orderOf(operation)).family();
    }

    public boolean hasReleasedPlan() {
        return operations.stream().anyMatch(operation -> operation.released() != null);
    }
}
