package dev.wolfpack.cli.files;

import dev.wolfpack.engine.problem.Setups;
import dev.wolfpack.engine.problem.Shift;
import dev.wolfpack.engine.shop.event.Leg;
import dev.wolfpack.engine.shop.event.MachineEvent;
import dev.wolfpack.engine.shop.event.Names;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the tables about machines into statements. */
final class MachineRows {
    private static final String ANY = "*";

    private final Map<Layout, List<Row>> tables;
    private final Map<String, List<Row>> machines;

    MachineRows(Map<Layout, List<Row>> tables) {
        this.tables = tables;
        machines = Row.grouped(rows(Layout.MACHINES), row -> row.name("machine"));
    }

    Set<String> names() {
        return machines.keySet();
    }

    List<Statement> statements() {
        Map<String, List<Row>> shifts = Row.grouped(rows(Layout.SHIFTS), this::machineOrAny);
        Map<String, List<Row>> setups = Row.grouped(rows(Layout.SETUPS), this::machineOrAny);
        List<Statement> statements = new ArrayList<>();
        machines.forEach((name, rows) -> statements.add(new Statement(
                rows.get(0).place(),
                new MachineEvent.MachineRegistered(
                        name,
                        Row.required(rows, "processing_kw", Row::amount),
                        Row.agreed(rows, "standby_kw", Row::amount).orElse(0.0),
                        shifts(ownOrCommon(shifts, name)),
                        setups(ownOrCommon(setups, name))))));
        statements.addAll(transport());
        for (Row row : rows(Layout.DOWNTIME)) {
            String machine = machineOrAny(row);
            (machine.equals(ANY) ? names() : Set.of(machine)).forEach(name -> statements.add(downtime(row, name)));
        }
        return statements;
    }

    /** Such a machine is harmless, but is often a row of totals or a second spelling. */
    void noteUnusedMachines(Consumer<String> notes) {
        Set<String> used =
                rows(Layout.ORDERS).stream().map(row -> row.text("machine")).collect(Collectors.toSet());
        machines.forEach((name, rows) -> {
            if (!used.contains(name)) {
                notes.accept(rows.get(0).place() + ": no order uses the machine " + Place.quote(name) + ".");
            }
        });
    }

    /** A product may be out of production for now, or misspelt, which would drop its setups unseen. */
    void noteUnusedSetups(Set<String> products, Consumer<String> notes) {
        Set<String> seen = new HashSet<>(products);
        for (Row row : rows(Layout.SETUPS)) {
            for (String column : List.of("from", "to")) {
                String product = product(row, column);
                if (product != null && seen.add(product)) {
                    notes.accept(row.place() + ": no order has the product " + Place.quote(product) + "."
                            + Names.suggestion(product, products));
                }
            }
        }
        if (products.isEmpty() && !rows(Layout.SETUPS).isEmpty()) {
            notes.accept("No order has a product, so no setups apply. Add the column product to the orders.");
        }
    }

    private static List<Shift> shifts(List<Row> rows) {
        Set<Shift> shifts = new LinkedHashSet<>();
        for (Row row : rows) {
            if (row.text("from").startsWith("24")) {
                throw row.fault("from", "is the end of the day. Write 00:00 and name the next day.");
            }
            for (DayOfWeek day : Weekdays.of(row, "day")) {
                shifts.add(new Shift(day, row.timeOfDay("from"), row.timeOfDay("to")));
            }
        }
        return List.copyOf(shifts);
    }

    private static List<Setups.Rule> setups(List<Row> rows) {
        return Row.grouped(rows, row -> Arrays.asList(product(row, "from"), product(row, "to"))).values().stream()
                .map(same -> new Setups.Rule(
                        product(same.get(0), "from"),
                        product(same.get(0), "to"),
                        Row.required(same, "minutes", Row::minutesAsMillis)))
                .toList();
    }

    private static @Nullable String product(Row row, String column) {
        return row.name(column).equals(ANY) ? null : row.text(column);
    }

    private List<Statement> transport() {
        List<Row> rows = rows(Layout.TRANSPORT);
        List<Leg> legs = new ArrayList<>();
        Row.grouped(rows, row -> List.of(row.machine("from", names()), row.machine("to", names())))
                .forEach((ends, same) -> legs.add(new Leg(
                        ends.get(0),
                        ends.get(1),
                        Row.required(same, "minutes", Row::minutesAsMillis),
                        Row.agreed(same, "kw", Row::amount).orElse(0.0))));
        return legs.isEmpty() ? List.of() : Statement.ofTransport(new Place("The transport table"), legs);
    }

    private static Statement downtime(Row row, String machine) {
        long from = row.start("from");
        long to = row.end("to");
        if (to <= from) {
            throw row.fault("to", "is not after from " + Place.quote(row.text("from")) + ". Correct one of them.");
        }
        // The id follows from the content, so that publishing the file again plans nothing twice.
        String id = UUID.nameUUIDFromBytes((machine + "/" + from + "/" + to).getBytes(StandardCharsets.UTF_8))
                .toString();
        return new Statement(
                row.place(),
                new MachineEvent.MaintenancePlanned(id, machine, from, to, row.has("kind") ? row.text("kind") : null));
    }

    private String machineOrAny(Row row) {
        return row.text("machine").equals(ANY) ? ANY : row.machine("machine", names());
    }

    private static List<Row> ownOrCommon(Map<String, List<Row>> byMachine, String machine) {
        return byMachine.getOrDefault(machine, byMachine.getOrDefault(ANY, List.of()));
    }

    private List<Row> rows(Layout layout) {
        return tables.getOrDefault(layout, List.of());
    }
}
