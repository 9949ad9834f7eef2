package dev.wolfpack.engine.planning;

import static dev.wolfpack.engine.shop.Events.HISTORY;
import static dev.wolfpack.engine.shop.Events.START;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wolfpack.engine.choice.Priorities;
import dev.wolfpack.engine.optimizer.Budget;
import dev.wolfpack.engine.optimizer.Monitor;
import dev.wolfpack.engine.search.Algorithm;
import dev.wolfpack.engine.search.SearchSettings;
import dev.wolfpack.engine.shop.Effect;
import dev.wolfpack.engine.shop.JournalEntry;
import dev.wolfpack.engine.shop.Placement;
import dev.wolfpack.engine.shop.ShopState;
import dev.wolfpack.engine.shop.Snapshot;
import dev.wolfpack.engine.shop.event.EventBody;
import dev.wolfpack.engine.shop.event.MachineEvent.ShopConfigured;
import dev.wolfpack.engine.shop.event.ShopEvent;
import dev.wolfpack.engine.shop.event.ShopSettings;
import java.time.Instant;
import java.util.List;

/** The loop that the two services make, without Kafka. Every schedule passes the independent check. */
final class TestShop {
    final ShopState state = new ShopState("shop");
    Priorities priorities = Priorities.NONE;
    long now;
    long evaluations = 3_000;
    Snapshot snapshot;
    Front front;
    Schedule schedule;
    private int events;

    TestShop(ShopSettings settings, long start, EventBody... bodies) {
        now = start;
        record(new ShopConfigured(settings));
        send(bodies);
    }

    static TestShop with(EventBody... bodies) {
        return new TestShop(HISTORY, START, bodies);
    }

    static TestShop with(ShopSettings settings, EventBody... bodies) {
        return new TestShop(settings, START, bodies);
    }

    TestShop at(long time) {
        now = time;
        return this;
    }

    Effect record(EventBody body) {
        return record("e" + ++events, now, body);
    }

    Effect record(String eventId, long occurredAt, EventBody body) {
        return state.apply(new JournalEntry.EventReceived(now, new ShopEvent(eventId, "shop", occurredAt, body)));
    }

    /** Folds the events, and releases the repair. */
    TestShop send(EventBody... bodies) {
        for (EventBody body : bodies) {
            assertThat(record(body)).isNotInstanceOf(Effect.Refused.class);
        }
        return repair();
    }

    TestShop tick(long time) {
        now = time;
        state.apply(new JournalEntry.Tick(time));
        return repair();
    }

    TestShop repair() {
        snapshot = state.snapshot();
        front = Fronts.quick(snapshot);
        return release(Decision.onFront(snapshot, front, priorities, schedule, now));
    }

    /** Searches the snapshot of the last repair, as the solver does. */
    TestShop search() {
        Budget budget = Budget.ofEvaluations(evaluations);
        front = Fronts.improved(snapshot, new SearchSettings(Algorithm.WOLFPACK, events, budget, 1), Monitor.NONE);
        return release(Decision.onFront(snapshot, front, priorities, schedule, now));
    }

    TestShop prioritize(Priorities incoming) {
        priorities = incoming.after(priorities);
        return release(Decision.onPriorities(snapshot, front, priorities, schedule, now, "p" + ++events, now));
    }

    private TestShop release(Schedule next) {
        schedule = next;
        assertThat(state.apply(new JournalEntry.PlanReleased(now, next.releasedPlan())))
                .isInstanceOf(Effect.Unchanged.class);
        new ScheduleAudit(snapshot, next).check();
        return this;
    }

    ScheduledOperation operation(String order, int step) {
        return schedule.operations().stream()
                .filter(operation -> operation.order().equals(order) && operation.step() == step)
                .findFirst()
                .orElseThrow(() -> new AssertionError(order + " step " + step + " is not in " + schedule));
    }

    OrderOutlook outlook(String order) {
        return schedule.orders().stream()
                .filter(outlook -> outlook.order().equals(order))
                .findFirst()
                .orElseThrow();
    }

    List<Placement> placements() {
        return schedule.operations().stream().map(ScheduledOperation::placement).toList();
    }

    void assertRuns(String order, int step, String machine, long start, long end) {
        ScheduledOperation operation = operation(order, step);
        assertThat(List.of(
                        operation.machine(),
                        Instant.ofEpochMilli(operation.start()),
                        Instant.ofEpochMilli(operation.end())))
                .isEqualTo(List.of(machine, Instant.ofEpochMilli(start), Instant.ofEpochMilli(end)));
    }
}
