package dev.wolfpack.cli.files;

import dev.wolfpack.engine.problem.Energy;
import dev.wolfpack.engine.shop.event.Leg;
import dev.wolfpack.engine.shop.event.MachineEvent;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The power and transport figures that go with an .fjs instance. Only the machines that it uses are taken. */
final class PlantFile {
    private PlantFile() {}

    /** Without a plant, a machine draws 1 while it works and nothing else costs. */
    static List<Statement> neutral(Place place, Set<String> used) {
        return used.stream().map(name -> machine(place, name, 1, 0)).toList();
    }

    static List<Statement> read(Path file, Charset encoding, Set<String> used, Consumer<String> notes) {
        JsonValue plant = JsonValue.read(file, encoding);
        plant.expectFields(List.of("machines", "transportPower", "transportTimes"), notes);
        List<String> names = new ArrayList<>();
        List<Statement> statements = new ArrayList<>();
        for (JsonValue machine : plant.field("machines").items()) {
            machine.expectFields(List.of("id", "processingPower", "standbyPower"), notes);
            String name = machine.field("id").name();
            if (names.contains(name)) {
                throw machine.field("id").fault("must differ from every other machine's.");
            }
            names.add(name);
            double processing = machine.field("processingPower").amount();
            JsonValue standby = machine.field("standbyPower");
            if (used.contains(name)) {
                statements.add(machine(plant.file(), name, processing, standby.isPresent() ? standby.amount() : 0));
            }
        }
        List<String> lacking =
                used.stream().filter(name -> !names.contains(name)).toList();
        if (!lacking.isEmpty()) {
            throw plant.file()
                    .fault("the instance uses " + String.join(", ", lacking) + ", which this plant of " + names.size()
                            + " machines lacks. Add them to \"machines\", or give a larger plant.");
        }
        if (plant.field("transportTimes").isPresent()) {
            statements.addAll(Statement.ofTransport(plant.file(), legs(plant, names, used)));
        }
        return statements;
    }

    private static List<Leg> legs(JsonValue plant, List<String> names, Set<String> used) {
        double kw = plant.field("transportPower").amount();
        List<JsonValue> rows = oneForEach(names, plant.field("transportTimes"));
        List<Leg> legs = new ArrayList<>();
        for (int from = 0; from < names.size(); from++) {
            List<JsonValue> times = oneForEach(names, rows.get(from));
            for (int to = 0; to < names.size(); to++) {
                long millis = Math.round(times.get(to).amount() * Energy.HOUR);
                if (used.contains(names.get(from)) && used.contains(names.get(to)) && (from != to || millis > 0)) {
                    legs.add(new Leg(names.get(from), names.get(to), millis, kw));
                }
            }
        }
        return legs;
    }

    private static List<JsonValue> oneForEach(List<String> machines, JsonValue list) {
        List<JsonValue> items = list.items();
        if (items.size() != machines.size()) {
            throw list.fault("has " + items.size() + " entries, and needs one for each of the " + machines.size()
                    + " machines.");
        }
        return items;
    }

    private static Statement machine(Place place, String name, double processingKw, double standbyKw) {
        return new Statement(
                place, new MachineEvent.MachineRegistered(name, processingKw, standbyKw, List.of(), List.of()));
    }
}
