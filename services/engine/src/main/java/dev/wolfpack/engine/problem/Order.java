package dev.wolfpack.engine.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is left of an order.
 *
 * @param readyAt its release, or the end of its last begun step; transport may start then, even before the present
 * @param location the machine that holds the workpiece, or {@link #NOWHERE} before its first step
 * @param due {@link #NO_DUE} if it has none
 * @param operations at least one, in routing order
 */
public record Order(
        String name,
        long readyAt,
        int location,
        long due,
        double weight,
        @Nullable String family,
        List<Operation> operations) {

    public static final int NOWHERE = -1;
    public static final long NO_DUE = Long.MAX_VALUE;

    public Order {
        operations = List.copyOf(operations);
    }

    /** An order that is ready at time 0 and has no due date. */
    public static Order of(String name, List<Operation> operations) {
        return new Order(name, 0, NOWHERE, NO_DUE, 1, null, operations);
    }
}
