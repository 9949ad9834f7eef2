package dev.wolfpack.cli.files;

import dev.wolfpack.engine.shop.event.OrderEvent;
import dev.wolfpack.engine.shop.event.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Turns the orders table, which has a row for each step and eligible machine, into a statement for each order. */
final class OrderRows {
    private OrderRows() {}

    static List<Statement> statements(List<Row> rows, Set<String> machines) {
        return Row.grouped(rows, row -> row.name("order")).values().stream()
                .map(own -> new Statement(own.get(0).place(), order(own, machines)))
                .toList();
    }

    private static OrderEvent.OrderPlaced order(List<Row> rows, Set<String> machines) {
        List<Step> steps = new ArrayList<>();
        Row.grouped(rows, row -> row.count("step")).forEach((number, own) -> steps.add(step(number, own, machines)));
        return new OrderEvent.OrderPlaced(
                rows.get(0).text("order"),
                Row.agreed(rows, "product", Row::name).orElse(null),
                Row.agreed(rows, "release", Row::start).orElse(null),
                Row.agreed(rows, "due", Row::end).orElse(null),
                Row.agreed(rows, "weight", Row::amount).orElse(1.0),
                steps);
    }

    private static Step step(int number, List<Row> rows, Set<String> machines) {
        List<Step.Alternative> alternatives = new ArrayList<>();
        Row.grouped(rows, row -> row.machine("machine", machines))
                .forEach((machine, same) -> alternatives.add(
                        new Step.Alternative(machine, Row.required(same, "minutes", Row::minutesAsMillis))));
        // Alternatives may name the work differently, as in "Milling" and "Hand milling".
        String operation = rows.stream()
                .filter(row -> row.has("operation"))
                .map(row -> row.text("operation"))
                .findFirst()
                .orElse(null);
        return new Step(
                number,
                operation,
                alternatives,
                Row.agreed(rows, "can_pause", Row::flag).orElse(true));
    }
}
