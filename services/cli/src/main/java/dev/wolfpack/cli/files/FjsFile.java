package dev.wolfpack.cli.files;

import dev.wolfpack.engine.problem.Energy;
import dev.wolfpack.engine.shop.event.OrderEvent;
import dev.wolfpack.engine.shop.event.Step;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Reads the FJSPLIB text format: the numbers of orders and machines, then for each order its number of steps, and for
 * each step its number of machines and that many pairs of machine and duration. A time unit is an hour.
 */
final class FjsFile {
    private static final Pattern COMMENT = Pattern.compile("#.*");
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}(\\.\\d+)?");

    private record Word(Place place, String text) {}

    private final List<List<Word>> lines = new ArrayList<>();
    private final Place place;
    private Iterator<Word> words = Collections.emptyIterator();
    private Word last;
    private int declaredMachines;

    private FjsFile(Path file, Charset encoding) {
        place = new Place(file.toString());
        last = new Word(place, "");
        List<String> text = TextFile.read(file, encoding).lines().toList();
        for (int index = 0; index < text.size(); index++) {
            Place at = place.at("line", index + 1L);
            lines.add(WORD.matcher(COMMENT.matcher(text.get(index)).replaceFirst(""))
                    .results()
                    .map(word -> new Word(at, word.group()))
                    .toList());
        }
        lines.removeIf(List::isEmpty);
    }

    static List<Statement> orders(Path file, Charset encoding) {
        return new FjsFile(file, encoding).orders();
    }

    private List<Statement> orders() {
        if (lines.isEmpty()) {
            throw place.fault("the file is empty. Its first line must give the numbers of orders and machines.");
        }
        words = lines.get(0).iterator();
        int count = count("the number of orders");
        declaredMachines = count("the number of machines");
        if (lines.get(0).size() > 3) {
            throw last.place()
                    .fault("the header has " + lines.get(0).size() + " values. Give only the numbers of orders"
                            + " and machines, and optionally the mean number of machines for a step.");
        }
        // With a line for each order, a fault is found on its own line. Otherwise orders may run over several.
        List<List<Word>> body = lines.subList(1, lines.size());
        boolean lineByLine = body.size() == count;
        words = body.stream().flatMap(List::stream).iterator();
        List<Statement> orders = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            words = lineByLine ? body.get(index).iterator() : words;
            if (!words.hasNext()) {
                throw last.place()
                        .fault("the file ends after " + index + " orders, but its header declares " + count
                                + ". Add the rest, or correct the header.");
            }
            orders.add(order("J" + (index + 1)));
            if (words.hasNext() && (lineByLine || index == count - 1)) {
                Word extra = words.next();
                throw extra.place()
                        .fault(Place.quote(extra.text()) + " is left over after order J" + (index + 1)
                                + ". Check the counts of orders, steps and machines.");
            }
        }
        return orders;
    }

    private Statement order(String name) {
        int count = count("the number of steps of " + name);
        Place start = last.place();
        List<Step> steps = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            steps.add(new Step(number, null, alternatives(name + " step " + number), true));
        }
        return new Statement(start, new OrderEvent.OrderPlaced(name, null, null, null, 1, steps));
    }

    private List<Step.Alternative> alternatives(String step) {
        Map<Integer, Step.Alternative> alternatives = new LinkedHashMap<>();
        for (int left = count("the number of machines for " + step); left > 0; left--) {
            int machine = count("a machine for " + step);
            if (machine > declaredMachines) {
                throw last.place()
                        .fault(step + " names machine " + machine + ", but the header declares " + declaredMachines
                                + ". Correct one of them.");
            }
            var alternative =
                    new Step.Alternative("M" + machine, Math.round(number("a duration for " + step) * Energy.HOUR));
            if (!alternatives.computeIfAbsent(machine, key -> alternative).equals(alternative)) {
                throw last.place().fault(step + " has two durations for machine " + machine + ". Keep one.");
            }
        }
        return List.copyOf(alternatives.values());
    }

    private int count(String what) {
        double number = number(what);
        if (number < 1 || number != Math.rint(number)) {
            throw last.place()
                    .fault(what + " is " + Place.quote(last.text())
                            + ". Give a whole number from 1; machines count from 1 too.");
        }
        return (int) number;
    }

    private double number(String what) {
        if (!words.hasNext()) {
            throw last.place()
                    .fault(what + " is missing at the end of the line. Add it, or check the counts before it.");
        }
        last = words.next();
        if (!NUMBER.matcher(last.text()).matches()) {
            throw last.place()
                    .fault(what + " is " + Place.quote(last.text())
                            + ". An .fjs file holds only numbers from 0 to 999999999, with spaces between them.");
        }
        return Double.parseDouble(last.text());
    }
}
