package dev.wolfpack.decision;

import static dev.wolfpack.decision.DrivenDecision.improved;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.wolfpack.avro.Rejection;
import dev.wolfpack.avro.RejectionKind;
import dev.wolfpack.engine.planning.Fronts;
import dev.wolfpack.engine.planning.Schedule;
import dev.wolfpack.engine.shop.Snapshot;
import dev.wolfpack.messaging.topics.Topic;
import dev.wolfpack.messaging.topics.TopicSettings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FrontsTest {
    private final DrivenDecision decision =
            new DrivenDecision(TopicSettings.defaults().withRecordLimit(4000));

    @AfterEach
    void close() {
        decision.close();
    }

    @Test
    void eachFrontGetsASchedule() {
        Snapshot snapshot = decision.withOrders(3);
        decision.send(snapshot);
        assertThat(decision.schedules()).isEmpty();

        decision.send(Fronts.quick(snapshot));
        decision.send(improved(snapshot));
        assertThat(decision.schedules())
                .extracting(Schedule::sequence, Schedule::frontId)
                .containsExactly(tuple(1L, "5-quick"), tuple(2L, "5-improved"));
    }

    @Test
    void aFrontWaitsForItsSnapshot() {
        Snapshot older = decision.withOrders(1);
        Snapshot snapshot = decision.withOrders(1);
        decision.send(improved(snapshot));
        decision.send(older);
        assertThat(decision.schedules()).isEmpty();

        decision.send(snapshot);
        decision.send(decision.withOrders(1));
        assertThat(decision.schedules())
                .singleElement()
                .satisfies(schedule -> assertThat(schedule.operations()).hasSize(2));
    }

    @Test
    void aFrontOvertakenByASnapshotIsAppliedToTheShopAsItIsNow() {
        Snapshot older = decision.withOrders(1);
        decision.send(older);
        decision.send(decision.withOrders(1));
        decision.send(improved(older));

        assertThat(decision.latest().frontId()).isEqualTo("3-improved");
        assertThat(decision.latest().operations()).hasSize(2);
    }

    @Test
    void nothingStaleReplacesWhatIsNewer() {
        Snapshot older = decision.withOrders(1);
        Snapshot snapshot = decision.withOrders(1);
        decision.send(snapshot);
        decision.send(improved(snapshot));

        decision.send(older);
        decision.send(improved(older));
        decision.send(Fronts.quick(snapshot));
        decision.send(improved(snapshot));
        decision.send(DrivenDecision.FASTEST);

        assertThat(decision.schedules()).extracting(Schedule::frontId).containsExactly("4-improved", "4-improved");
        assertThat(decision.latest().operations()).hasSize(2);
    }

    @Test
    void aForeignRecordAmongTheFrontsIsRejected() {
        decision.sendBytes(Topic.FRONTS, "plant", "hello".getBytes(UTF_8));
        decision.solve();

        assertThat(decision.values(Topic.REJECTED))
                .extracting(Rejection::getKind)
                .containsExactly(RejectionKind.UNREADABLE);
        assertThat(decision.schedules()).hasSize(1);
    }

    @Test
    void aScheduleOverTheRecordLimitIsReported() {
        Snapshot snapshot = decision.withOrders(100);
        decision.send(snapshot);
        decision.send(Fronts.quick(snapshot));

        assertThat(decision.schedules()).isEmpty();
        assertThat(decision.values(Topic.REJECTED)).singleElement().satisfies(report -> {
            assertThat(report.getKind()).isEqualTo(RejectionKind.TOO_LARGE);
            assertThat(report.getReason()).startsWith("Front 102-quick got no schedule.");
        });
    }
}
