package dev.wolfpack.engine.planning;

import static dev.wolfpack.engine.planning.ScheduledOperation.Status.DONE;
import static dev.wolfpack.engine.planning.ScheduledOperation.Status.PLANNED;
import static dev.wolfpack.engine.shop.Events.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wolfpack.engine.choice.Priorities;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.shop.Effect;
import dev.wolfpack.engine.shop.JournalEntry;
import dev.wolfpack.engine.shop.ShopState;
import dev.wolfpack.engine.shop.Snapshot;
import dev.wolfpack.engine.shop.event.EventBody;
import dev.wolfpack.engine.shop.event.MachineEvent.MachineDown;
import dev.wolfpack.engine.shop.event.OrderEvent;
import dev.wolfpack.engine.shop.event.OrderEvent.OperationCompleted;
import dev.wolfpack.engine.shop.event.OrderEvent.OperationStarted;
import dev.wolfpack.engine.shop.event.ShopEvent;
import dev.wolfpack.engine.shop.event.ShopSettings;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Plays random event streams. After every event {@link ScheduleAudit} holds that the schedule is feasible and that each
 * open operation is scheduled or explained; this class holds that the past stays and that plans are calm.
 */
class RandomStreamTest {
    private static final int FIRST_SEED = Integer.getInteger("wolfpack.firstSeed", 0);
    private static final int STREAMS = Integer.getInteger("wolfpack.streams", 25);
    private static final int EVENTS = 60;

    @ParameterizedTest
    @CsvSource({"WALL,ASSUMED", "WALL,REPORTED", "EVENTS,ASSUMED", "EVENTS,REPORTED"})
    void everyScheduleIsFeasibleKeepsThePastAndAccountsForAllOpenWork(
            ShopSettings.Clock clock, ShopSettings.ProgressMode progress) {
        long done = 0;
        for (int seed = FIRST_SEED; seed < FIRST_SEED + STREAMS; seed++) {
            try {
                done += play(new Random(new SplittableRandom(seed).nextLong()), clock, progress);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("Seed " + seed + ": " + failure, failure);
            }
        }
        assertThat(done).as("operations done in all streams").isGreaterThan(STREAMS);
    }

    private long play(Random random, ShopSettings.Clock clock, ShopSettings.ProgressMode progress) {
        RandomEvents events = new RandomEvents(random);
        // Berlin's clocks go forward three nights later.
        TestShop shop = new TestShop(
                events.settings(clock, progress),
                at("2026-03-26T08:00"),
                events.opening().toArray(EventBody[]::new));
        shop.evaluations = 300;
        for (int index = 0; index < EVENTS; index++) {
            shop.at(shop.now + (random.nextInt(3) == 0 ? 0 : events.quarters(12)));
            Schedule before = shop.schedule;
            if (random.nextInt(6) == 0) {
                shop.tick(shop.now);
                assertPastStays(before, shop.schedule);
                assertPlanWasFollowed(before, shop.schedule, progress);
            } else {
                long occurredAt = shop.now - (random.nextInt(6) == 0 ? events.quarters(16) : 0);
                playEvent(shop, "r" + index, occurredAt, events.next(shop.now, before));
            }
            assertRepairsToItself(shop);
            before = shop.schedule;
            if (random.nextInt(3) == 0) {
                shop.search();
                assertPastStays(before, shop.schedule);
                if (random.nextInt(3) == 0) {
                    shop.at(shop.now + events.quarters(6))
                            .prioritize(Priorities.ofWeights(Map.of(Criterion.values()[random.nextInt(4)], 1.0)));
                    assertPastStays(before, shop.schedule);
                }
            }
        }
        return shop.schedule.operations().stream()
                .filter(op -> op.status() == DONE)
                .count();
    }

    private void playEvent(TestShop shop, String eventId, long occurredAt, EventBody body) {
        Schedule before = shop.schedule;
        Snapshot known = shop.state.snapshot();
        ShopState restored = ShopState.restore(shop.state.checkpoint());
        JournalEntry entry = new JournalEntry.EventReceived(shop.now, new ShopEvent(eventId, "shop", occurredAt, body));
        assertThat(shop.state.apply(entry)).isEqualTo(restored.apply(entry));
        assertThat(shop.state.apply(entry)).isNotInstanceOf(Effect.Changed.class);
        assertThat(shop.state.checkpoint()).isEqualTo(restored.checkpoint());
        shop.repair();

        // A fact from the floor may correct its own order, and whatever was only assumed. Nothing else may.
        boolean report = body instanceof OperationStarted || body instanceof OperationCompleted;
        boolean fact = report || (body instanceof MachineDown && occurredAt < shop.now);
        assertPastStays(
                before,
                shop.schedule,
                was -> !fact || (!(report && ((OrderEvent) body).order().equals(was.order())) && isFact(known, was)));
    }

    private static boolean isFact(Snapshot snapshot, ScheduledOperation operation) {
        return snapshot.settings().progress() == ShopSettings.ProgressMode.REPORTED
                || snapshot.orders().stream()
                        .filter(order -> order.order().equals(operation.order()))
                        .map(order -> order.progressOf(operation.step()))
                        .anyMatch(progress -> progress != null && progress.endReported());
    }

    private void assertPastStays(Schedule before, Schedule after) {
        assertPastStays(before, after, was -> true);
    }

    private void assertPastStays(Schedule before, Schedule after, Predicate<ScheduledOperation> fixed) {
        Map<StepId, ScheduledOperation> now = byStep(after);
        for (ScheduledOperation was : before.operations()) {
            if (was.status() != PLANNED
                    && fixed.test(was)
                    && after.orders().stream().anyMatch(order -> order.order().equals(was.order()))) {
                ScheduledOperation is = now.get(StepId.of(was.placement()));
                assertThat(is).as("%s", was).isNotNull();
                assertThat(List.of(is.machine(), is.start(), is.work()))
                        .as("%s", was)
                        .isEqualTo(List.of(was.machine(), was.start(), was.work()));
                assertThat(is.status()).isNotEqualTo(PLANNED);
                if (was.status() == DONE) {
                    assertThat(is.placement()).isEqualTo(was.placement());
                    assertThat(is.status()).isEqualTo(DONE);
                }
            }
        }
    }

    /** Where progress is assumed, the passing of time alone moves nothing. */
    private void assertPlanWasFollowed(Schedule before, Schedule after, ShopSettings.ProgressMode progress) {
        if (progress == ShopSettings.ProgressMode.ASSUMED) {
            Map<StepId, ScheduledOperation> now = byStep(after);
            for (ScheduledOperation was : before.operations()) {
                ScheduledOperation is = now.get(StepId.of(was.placement()));
                if (was.status() == PLANNED) {
                    assertThat(List.of(is.machine(), is.start(), is.end()))
                            .as("%s", was)
                            .isEqualTo(List.of(was.machine(), was.start(), was.end()));
                }
            }
        }
    }

    private void assertRepairsToItself(TestShop shop) {
        Snapshot snapshot = shop.state.snapshot();
        Schedule again = Decision.onFront(snapshot, Fronts.quick(snapshot), shop.priorities, shop.schedule, shop.now);
        assertThat(again.operations())
                .filteredOn(ScheduledOperation::moved)
                .as("moved by a second repair")
                .isEmpty();
    }

    private static Map<StepId, ScheduledOperation> byStep(Schedule schedule) {
        return schedule.operations().stream().collect(Collectors.toMap(op -> StepId.of(op.placement()), op -> op));
    }
}
