package dev.wolfpack.cli.files;

import dev.wolfpack.cli.report.Terminal;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.StandbyRule;
import dev.wolfpack.engine.shop.event.Names;
import dev.wolfpack.engine.shop.event.ShopEvent;
import dev.wolfpack.engine.shop.event.ShopSettings;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The input of a command that reads a shop from files, and the flags that say how. */
public final class InputOptions {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Parameters(
            index = "0",
            paramLabel = "INPUT",
            description = "A folder of CSV files, an xlsx workbook or an fjs instance.")
    private Path input = Path.of("");

    @Option(
            names = "--plant",
            paramLabel = "FILE",
            description = "Power and transport times for an .fjs instance, as JSON.")
    private @Nullable Path plant;

    @Option(
            names = "--objectives",
            split = ",",
            paramLabel = "NAME",
            converter = Objective.class,
            description =
                    "What the front trades off, from makespan, energy and tardiness. Default: all; tardiness counts only with due dates.")
    private @Nullable List<Criterion> objectives;

    @Option(
            names = "--standby",
            paramLabel = "RULE",
            converter = Standby.class,
            description =
                    "When an idle machine draws power: between-operations (default), from-start or whole-horizon.")
    private StandbyRule standby = StandbyRule.BETWEEN_OPERATIONS;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            converter = Zone.class,
            description = "The shop's time zone, such as Europe/Berlin. Default: UTC.")
    private ZoneId zone = Dialect.PLAIN.zone();

    @Option(
            names = "--start",
            paramLabel = "TIME",
            description =
                    "When a shop's plan starts, such as 2026-03-02T06:00. Default: the first release, or else today.")
    private @Nullable String start;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            converter = Dates.class,
            description = "day-first or month-first, for dates such as 01/02/2026.")
    private @Nullable DateOrder dateOrder;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = Encoding.class,
            description = "For text files that are not Unicode, such as windows-1252.")
    private Charset encoding = Dialect.PLAIN.encoding();

    static final class Objective extends Keyword<Criterion> {
        Objective() {
            super(List.of(Criterion.MAKESPAN, Criterion.ENERGY, Criterion.TARDINESS));
        }
    }

    static final class Standby extends Keyword<StandbyRule> {
        Standby() {
            super(List.of(StandbyRule.values()));
        }
    }

    static final class Dates extends Keyword<DateOrder> {
        Dates() {
            super(List.of(DateOrder.values()));
        }
    }

    static final class Zone implements CommandLine.ITypeConverter<ZoneId> {
        @Override
        public ZoneId convert(String text) {
            try {
                return ZoneId.of(text);
            } catch (DateTimeException e) {
                String hint = Names.suggestion(text, new TreeSet<>(ZoneId.getAvailableZoneIds()));
                throw new CommandLine.TypeConversionException(Place.quote(text) + " is not a time zone."
                        + (hint.isEmpty() ? " Give one such as Europe/Berlin or +02:00." : hint));
            }
        }
    }

    static final class Encoding implements CommandLine.ITypeConverter<Charset> {
        @Override
        public Charset convert(String text) {
            try {
                return Charset.forName(text);
            } catch (IllegalArgumentException e) {
                throw new CommandLine.TypeConversionException(
                        Place.quote(text) + " is not an encoding. Give one such as windows-1252 or Shift_JIS.");
            }
        }
    }

    public List<ShopEvent> events(String shopId) {
        return read().events(shopId);
    }

    public ShopInput read() {
        Place place = new Place(input.toString());
        if (!Files.exists(input)) {
            throw place.fault("there is no such file or folder. Check the path.");
        }
        if (Stream.of(".csv", ".xls", ".ods", ".json")
                .anyMatch(extension -> ShopTables.hasExtension(input, extension))) {
            throw place.fault("this is not a whole shop. Give the folder that holds the CSV files, an .xlsx workbook,"
                    + " or an .fjs instance with its JSON file after --plant.");
        }
        ShopSettings settings = ShopSettings.DEFAULTS
                .withStandbyRule(standby)
                .withObjectives(objectives == null ? ShopSettings.DEFAULTS.objectives() : Set.copyOf(objectives));
        ShopInput shop = Files.isDirectory(input) || ShopTables.hasExtension(input, ".xlsx")
                ? tables(settings)
                : instance(settings);
        if (settings.objectives().equals(Set.of(Criterion.TARDINESS)) && !shop.hasDueDates()) {
            throw place.fault(
                    "no order has a due date, so tardiness cannot be the only objective. Add makespan or energy.");
        }
        return shop;
    }

    private ShopInput instance(ShopSettings settings) {
        if (start != null) {
            throw new BadInputException(
                    "--start is for a shop folder or workbook; an .fjs instance starts at 0. Leave it out.");
        }
        return ShopInput.ofInstance(input, plant, settings, new Dialect(zone, encoding, dateOrder), this::note);
    }

    private ShopInput tables(ShopSettings settings) {
        if (plant != null) {
            throw new BadInputException(
                    "--plant is for an .fjs instance; " + input + " has its own machines. Leave it out.");
        }
        try {
            Instant from = start == null ? null : new Times(zone, dateOrder, List.of(start)).instant(start, false);
            return ShopInput.ofTables(input, from, settings, new Dialect(zone, encoding, dateOrder), this::note);
        } catch (UnreadableValue e) {
            throw new BadInputException("--start '" + start + "' " + e.getMessage(), e);
        }
    }

    private void note(String note) {
        PrintWriter err = Objects.requireNonNull(command).commandLine().getErr();
        err.println("Note: " + Terminal.safe(note));
        err.flush();
    }
}
