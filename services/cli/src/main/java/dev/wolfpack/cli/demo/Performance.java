package dev.wolfpack.cli.demo;

import dev.wolfpack.cli.cluster.EventSender;
import dev.wolfpack.cli.cluster.RecordText;
import dev.wolfpack.cli.cluster.ScheduleWatch;
import dev.wolfpack.cli.files.Keyword;
import dev.wolfpack.cli.report.FrontTable;
import dev.wolfpack.cli.report.ScheduleSummary;
import dev.wolfpack.cli.report.Units;
import dev.wolfpack.engine.planning.Front;
import dev.wolfpack.engine.planning.Schedule;
import dev.wolfpack.engine.shop.event.EventBody;
import dev.wolfpack.engine.shop.event.ShopEvent;
import dev.wolfpack.messaging.cluster.Cluster;
import dev.wolfpack.messaging.cluster.TopicReader;
import dev.wolfpack.messaging.mapping.FrontMapping;
import dev.wolfpack.messaging.topics.Topic;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** Plays scenes as any client would: events to Kafka, and schedules back from it. */
final class Performance implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final int FRONT_ROWS = 10;
    private static final Units UNITS = new Units.Dated(ZoneOffset.UTC);

    private final Cluster cluster;
    private final EventSender sender;
    private final ScheduleWatch watch;
    private final BooleanSupplier stopped;
    private final PrintWriter out;

    Performance(Cluster cluster, BooleanSupplier stopped, PrintWriter out) {
        this.cluster = cluster;
        this.sender = new EventSender(cluster, List.of(Topic.MACHINES, Topic.ORDERS, Topic.PRIORITIES));
        this.watch = new ScheduleWatch(cluster, ExampleShop.ID);
        this.stopped = stopped;
        this.out = out;
    }

    /** Whether the scene got its schedule. */
    boolean play(int number, Scene scene) {
        out.println("\n" + number + ". " + scene.caption() + "\n");
        Optional<Schedule> before = watch.current();
        Optional<Schedule> after =
                scene instanceof Scene.Wish wish ? answerTo(wish) : answerTo((Scene.Events) scene, number);
        after.ifPresent(schedule -> {
            String change =
                    before.map(old -> Changes.between(old, schedule, UNITS)).orElseGet(() -> frontOf(schedule));
            String when = scene instanceof Scene.Wish ? "from the same front" : "after the search";
            print(headline(schedule, when) + "\n" + ScheduleSummary.render(schedule) + "\n" + change);
        });
        return after.isPresent();
    }

    private static String headline(Schedule schedule, String when) {
        return "Schedule " + schedule.sequence() + ", " + when + ". " + RecordText.figures(schedule.score());
    }

    private void print(String text) {
        text.lines().forEach(line -> out.println(line.isEmpty() ? "" : "   " + line));
    }

    private Optional<Schedule> answerTo(Scene.Wish wish) {
        String eventId = sender.send(ExampleShop.ID, wish.priorities());
        return watch.next(schedule -> ScheduleWatch.answers(schedule, eventId), PATIENCE, stopped);
    }

    /** A quick repair comes first. The scene's answer is the schedule from the search that knew all of its events. */
    private Optional<Schedule> answerTo(Scene.Events scene, int number) {
        List<ShopEvent> events = new ArrayList<>();
        for (EventBody body : scene.bodies()) {
            events.add(new ShopEvent("demo-" + number + "-" + events.size(), ExampleShop.ID, scene.time(), body));
        }
        Set<String> unanswered = events.stream().map(ShopEvent::eventId).collect(Collectors.toCollection(HashSet::new));
        sender.send(events);
        return watch.next(
                schedule -> {
                    schedule.causes().forEach(cause -> unanswered.remove(cause.eventId()));
                    boolean searched = schedule.frontId().endsWith(Keyword.of(Front.Stage.IMPROVED));
                    if (unanswered.isEmpty() && !searched) {
                        print(headline(schedule, "at once") + "\n\n");
                    }
                    return unanswered.isEmpty() && searched;
                },
                PATIENCE,
                stopped);
    }

    private String frontOf(Schedule schedule) {
        try (var fronts = TopicReader.fromBeginning(cluster, Topic.FRONTS)) {
            return fronts.latest(ExampleShop.ID)
                    .filter(front -> front.getFrontId().equals(schedule.frontId()))
                    .map(front -> FrontTable.render(
                            FrontMapping.fromAvro(front), schedule.reasons().choice(), UNITS, FRONT_ROWS))
                    .orElse("");
        }
    }

    @Override
    public void close() {
        try (sender) {
            watch.close();
        }
    }
}
