package dev.wolfpack.cli.report;

import dev.wolfpack.engine.planning.OrderOutlook;
import dev.wolfpack.engine.planning.Schedule;
import dev.wolfpack.engine.planning.ScheduledOperation;
import dev.wolfpack.engine.planning.Unscheduled;
import dev.wolfpack.engine.planning.Wait;
import dev.wolfpack.engine.problem.Energy;
import java.util.Comparator;
import java.util.List;

/** A schedule in words: why it was chosen, what is late and what is left out. */
public final class ScheduleSummary {
    private static final int MOST_LINES = 15;

    private ScheduleSummary() {}

    public static String render(Schedule schedule) {
        List<String> late =
                lateOrders(schedule).stream().map(ScheduleSummary::lateness).toList();
        // The first blocked step of an order explains the ones after it.
        List<String> blocked = schedule.unscheduled().stream()
                .filter(operation -> operation.kind() != Unscheduled.Kind.EARLIER_STEP)
                .map(Unscheduled::text)
                .toList();
        return Terminal.safe(schedule.reasons().text()) + "\n"
                + section("Late orders: " + late.size(), late)
                + section(
                        "Operations that cannot be scheduled: "
                                + schedule.unscheduled().size(),
                        blocked);
    }

    /** Every operation, machine by machine. */
    public static String operations(Schedule schedule, Units units) {
        boolean setups =
                schedule.operations().stream().anyMatch(operation -> operation.setupStart() < operation.start());
        TextTable table =
                new TextTable(List.of("Machine", "Order", "Step", "Start", "End", setups ? "Setup from" : ""));
        schedule.operations().stream()
                .sorted(Comparator.comparing(ScheduledOperation::machine).thenComparingLong(ScheduledOperation::start))
                .forEach(operation -> table.row(List.of(
                        operation.machine(),
                        operation.order(),
                        Integer.toString(operation.step()),
                        units.time(operation.start()),
                        units.time(operation.end()),
                        operation.setupStart() < operation.start() ? units.time(operation.setupStart()) : "")));
        return table.toString();
    }

    /** The latest first. */
    static List<OrderOutlook> lateOrders(Schedule schedule) {
        return schedule.orders().stream()
                .filter(order -> order.lateBy() > 0)
                .sorted(Comparator.comparingLong(OrderOutlook::lateBy).reversed())
                .toList();
    }

    private static String lateness(OrderOutlook order) {
        Wait wait = order.mainWait();
        return order.order() + ", by " + Units.fixed((double) order.lateBy() / Energy.HOUR, 2) + " h"
                + (wait == null ? "" : ": " + wait.text());
    }

    private static String section(String title, List<String> lines) {
        if (lines.isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder("\n" + title + "\n");
        lines.stream()
                .limit(MOST_LINES)
                .forEach(line -> text.append("  ").append(Terminal.safe(line)).append('\n'));
        if (lines.size() > MOST_LINES) {
            text.append("  and ").append(lines.size() - MOST_LINES).append(" more; --json has them all.\n");
        }
        return text.toString();
    }
}
