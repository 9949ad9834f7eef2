package dev.wolfpack.cli.files;

import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.shop.Effect;
import dev.wolfpack.engine.shop.JournalEntry;
import dev.wolfpack.engine.shop.ShopState;
import dev.wolfpack.engine.shop.Snapshot;
import dev.wolfpack.engine.shop.event.EventCheck;
import dev.wolfpack.engine.shop.event.MachineEvent;
import dev.wolfpack.engine.shop.event.OrderEvent;
import dev.wolfpack.engine.shop.event.ShopEvent;
import dev.wolfpack.engine.shop.event.ShopSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A shop as a file describes it, with everything known at one moment: the start of its plan. */
public final class ShopInput {
    /** An instance has no dates. Its time 0 is this Monday midnight. */
    private static final long INSTANCE_START =
            Instant.parse("2024-01-01T00:00:00Z").toEpochMilli();

    /** Table 7 of the paper. */
    private static final Map<Criterion, Double> PAPER_WEIGHTS =
            Map.of(Criterion.MAKESPAN, 1.0 / 3, Criterion.ENERGY, 2.0 / 3);

    private final boolean instance;
    private final long start;
    private final List<Statement> statements = new ArrayList<>();

    private ShopInput(Path path, boolean instance, long start, ShopSettings settings, List<Statement> content) {
        this.instance = instance;
        this.start = start;
        statements.add(new Statement(
                new Place(path.toString()),
                new MachineEvent.ShopConfigured(settings.withClock(ShopSettings.Clock.EVENTS))));
        statements.addAll(content);
        // Orders first: a wrong release is also a wrong start, which would be blamed on the statements before it.
        for (Statement statement : statements.stream()
                .sorted(Comparator.comparing(s -> !startsAt(s, start)))
                .toList()) {
            EventCheck.fault(new ShopEvent("check", "check", start, statement.body()), start)
                    .ifPresent(reason -> {
                        throw statement.place().fault(reason);
                    });
        }
    }

    /** An .fjs file, with its plant if it has one. */
    public static ShopInput ofInstance(
            Path file, @Nullable Path plant, ShopSettings settings, Dialect dialect, Consumer<String> notes) {
        List<Statement> orders = FjsFile.orders(file, dialect.encoding());
        Set<String> used = new TreeSet<>(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()));
        placed(orders)
                .flatMap(order -> order.steps().stream())
                .flatMap(step -> step.alternatives().stream())
                .forEach(alternative -> used.add(alternative.machine()));
        List<Statement> content = new ArrayList<>(
                plant == null
                        ? PlantFile.neutral(new Place(file.toString()), used)
                        : PlantFile.read(plant, dialect.encoding(), used, notes));
        content.addAll(orders);
        return new ShopInput(file, true, INSTANCE_START, settings.withDefaultWeights(PAPER_WEIGHTS), content);
    }

    /** A folder of CSV files or a workbook. Without a {@code start} it begins at its first release, or else today. */
    public static ShopInput ofTables(
            Path path, @Nullable Instant start, ShopSettings settings, Dialect dialect, Consumer<String> notes) {
        Map<Layout, List<Row>> tables = Files.isDirectory(path)
                ? ShopTables.ofFolder(path, dialect, notes)
                : ShopTables.ofWorkbook(path, dialect, notes);
        MachineRows machines = new MachineRows(tables);
        List<Statement> content = new ArrayList<>(machines.statements());
        content.addAll(OrderRows.statements(tables.getOrDefault(Layout.ORDERS, List.of()), machines.names()));
        Set<String> products = placed(content)
                .flatMap(order -> Stream.ofNullable(order.product()))
                .collect(Collectors.toSet());
        machines.noteUnusedMachines(notes);
        machines.noteUnusedSetups(products, notes);
        long from = start != null
                ? start.toEpochMilli()
                : placed(content)
                        .flatMap(order -> Stream.ofNullable(order.release()))
                        .min(Comparator.naturalOrder())
                        .orElseGet(() -> today(dialect.zone(), notes));
        return new ShopInput(path, false, from, settings.withZone(dialect.zone()), content);
    }

    /** Whether it came from an .fjs file, whose times are plain numbers. */
    public boolean isInstance() {
        return instance;
    }

    public boolean hasDueDates() {
        return placed(statements).anyMatch(order -> order.due() != null);
    }

    /**
     * The configuration, then machines, transport, downtime and orders. The ids are new at each call: with ids made
     * from the content, an edit that is published and then undone would pass for a duplicate.
     */
    public List<ShopEvent> events(String shopId) {
        String batch = UUID.randomUUID().toString();
        return IntStream.range(0, statements.size())
                .mapToObj(index -> new ShopEvent(
                        batch + "-" + index,
                        shopId,
                        start,
                        statements.get(index).body()))
                .toList();
    }

    /** The shop after all its events, by the same fold as in the solver service. */
    public Snapshot snapshot() {
        ShopState state = new ShopState("file");
        for (int index = 0; index < statements.size(); index++) {
            Statement statement = statements.get(index);
            ShopEvent event = new ShopEvent("event-" + index, "file", start, statement.body());
            if (state.apply(new JournalEntry.EventReceived(start, event)) instanceof Effect.Refused refused) {
                throw statement.place().fault(refused.reason());
            }
        }
        return state.snapshot();
    }

    private static boolean startsAt(Statement statement, long start) {
        return statement.body() instanceof OrderEvent.OrderPlaced order && Objects.equals(order.release(), start);
    }

    private static long today(ZoneId zone, Consumer<String> notes) {
        LocalDate today = LocalDate.now(zone);
        notes.accept(
                "No order has a release, so the plan starts on " + today + " at 00:00. --start sets another time.");
        return today.atStartOfDay(zone).toInstant().toEpochMilli();
    }

    private static Stream<OrderEvent.OrderPlaced> placed(List<Statement> statements) {
        return statements.stream()
                .map(Statement::body)
                .filter(OrderEvent.OrderPlaced.class::isInstance)
                .map(OrderEvent.OrderPlaced.class::cast);
    }
}
