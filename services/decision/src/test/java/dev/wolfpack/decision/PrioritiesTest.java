package dev.wolfpack.decision;

import static dev.wolfpack.decision.DrivenDecision.FASTEST;
import static dev.wolfpack.decision.DrivenDecision.HOUR;
import static dev.wolfpack.decision.DrivenDecision.MOST_FRUGAL;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wolfpack.avro.Origin;
import dev.wolfpack.avro.Rejection;
import dev.wolfpack.avro.RejectionKind;
import dev.wolfpack.engine.choice.DirectChoice;
import dev.wolfpack.engine.choice.Judgement;
import dev.wolfpack.engine.choice.Method;
import dev.wolfpack.engine.choice.Priorities;
import dev.wolfpack.engine.planning.Front;
import dev.wolfpack.engine.planning.Schedule;
import dev.wolfpack.engine.planning.ScheduledOperation;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.shop.Placement;
import dev.wolfpack.messaging.topics.Topic;
import dev.wolfpack.messaging.topics.TopicSettings;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PrioritiesTest {
    private final DrivenDecision decision = new DrivenDecision(TopicSettings.defaults());

    @AfterEach
    void close() {
        decision.close();
    }

    @Test
    void newPrioritiesMoveTheChoiceAlongTheSameFront() {
        Front front = decision.solve();
        decision.send(FASTEST);
        assertThat(decision.latest().score().makespan()).isEqualTo(4 * HOUR);

        decision.send(MOST_FRUGAL);
        assertThat(decision.latest().score().energy().total()).isEqualTo(24);
        assertThat(decision.schedules())
                .hasSize(3)
                .allMatch(schedule -> schedule.frontId().equals(front.id()));
    }

    @Test
    void prioritiesBeforeTheFirstFrontAreKept() {
        decision.send(MOST_FRUGAL);
        assertThat(decision.schedules()).isEmpty();

        decision.solve();
        assertThat(decision.latest().score().energy().total()).isEqualTo(24);
    }

    @Test
    void aRepeatedEventChangesNothing() {
        decision.solve();
        decision.send("first", decision.now(), FASTEST);
        decision.send("second", decision.now(), MOST_FRUGAL);
        decision.send("first", decision.now(), FASTEST);

        assertThat(decision.schedules()).hasSize(3);
        assertThat(decision.values(Topic.REJECTED)).isEmpty();
    }

    @Test
    void olderPrioritiesAreRejected() {
        decision.send(MOST_FRUGAL);
        decision.send("late", decision.now() - 1, FASTEST);
        decision.solve();

        assertThat(onlyRejection().getReason()).contains("those in force");
        assertThat(decision.latest().score().energy().total()).isEqualTo(24);
    }

    @Test
    void prioritiesDatedAheadDoNotLockOutLaterOnes() {
        decision.send("ahead", decision.now() + 24 * HOUR, FASTEST);
        decision.pass(1000);
        decision.send(MOST_FRUGAL);
        decision.solve();

        assertThat(decision.latest().score().energy().total()).isEqualTo(24);
    }

    @Test
    void inconsistentJudgementsAreRejectedAndTheEarlierPrioritiesStay() {
        decision.send(MOST_FRUGAL);
        List<Judgement> circle = List.of(
                new Judgement(Criterion.MAKESPAN, Criterion.ENERGY, 9),
                new Judgement(Criterion.ENERGY, Criterion.TARDINESS, 9),
                new Judgement(Criterion.TARDINESS, Criterion.MAKESPAN, 9));
        byte[] sent = decision.send(new Priorities(circle, Map.of(), Method.GREY_RELATIONAL, List.of(), null));
        decision.solve();

        assertThat(onlyRejection().getReason()).contains("consistency ratio");
        assertThat(onlyRejection().getValue()).isEqualTo(ByteBuffer.wrap(sent));
        assertThat(decision.latest().score().energy().total()).isEqualTo(24);
    }

    @Test
    void aDirectChoiceIsReleased() {
        Front front = decision.solve();
        decision.send(choosing(front.id(), 1));

        assertThat(decision.latest().releasedPlan().placements())
                .isEqualTo(front.solutions().get(1).placements());
    }

    @Test
    void aChoiceOfAnotherFrontIsReturnedAsItWasSent() {
        decision.solve();
        decision.send(FASTEST);
        byte[] sent = decision.send(choosing("1-improved", 0));

        Rejection rejection = onlyRejection();
        assertThat(rejection.getReason()).contains("the current front is '8-improved'");
        assertThat(rejection.getOrigin()).isEqualTo(new Origin("wolfpack.priorities", 0, 1L));
        assertThat(rejection.getKey()).isEqualTo(UTF_8.encode("planner"));
        assertThat(rejection.getValue()).isEqualTo(ByteBuffer.wrap(sent));
        assertThat(rejection.getHeaders()).isEmpty();
        assertThat(decision.schedules()).hasSize(2);
    }

    @Test
    void aChoiceBeforeAnyFrontIsRejected() {
        decision.send(choosing("1-improved", 0));

        assertThat(onlyRejection().getReason()).contains("no front to choose from");
    }

    @Test
    void prioritiesHoursLaterKeepThePastAndStartNothingBeforeThePresent() {
        decision.send(MOST_FRUGAL);
        decision.solve();
        Schedule before = decision.latest();
        decision.pass(3 * HOUR);
        decision.send(FASTEST);

        Schedule after = decision.latest();
        assertThat(after.present()).isEqualTo(decision.now());
        assertThat(startedBefore(after, decision.now())).hasSize(2).isEqualTo(startedBefore(before, decision.now()));
        assertThat(after.operations())
                .hasSize(6)
                .anyMatch(operation -> operation.machine().equals("Fast"));
    }

    private static List<Placement> startedBefore(Schedule schedule, long time) {
        return schedule.operations().stream()
                .map(ScheduledOperation::placement)
                .filter(placed -> placed.start() < time)
                .toList();
    }

    private static Priorities choosing(String frontId, int solution) {
        return new Priorities(
                List.of(), Map.of(), Method.GREY_RELATIONAL, List.of(), new DirectChoice(frontId, solution));
    }

    private Rejection onlyRejection() {
        List<Rejection> rejections = decision.values(Topic.REJECTED);
        assertThat(rejections).extracting(Rejection::getKind).containsExactly(RejectionKind.INVALID);
        return rejections.get(0);
    }
}
