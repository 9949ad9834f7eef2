package dev.wolfpack.tests.services;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wolfpack.avro.Front;
import dev.wolfpack.avro.JournalEntry;
import dev.wolfpack.messaging.topics.Topic;
import dev.wolfpack.tests.TestCluster;
import dev.wolfpack.tests.commands.Child;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrashTest {
    private static final int ORDERS = 40;

    @Test
    void aKilledSolverLosesNoEventAndNoFrontAndRepeatsNone(@TempDir Path state) throws Exception {
        try (Plant plant = new Plant(TestCluster.fresh(2).withInstanceId("only"))) {
            Watch<JournalEntry> journal = plant.keep(new Watch<>(plant.cluster, Topic.JOURNAL));
            plant.open("searching", 6);
            plant.open("receiving", 0);
            ProcessBuilder command = Child.wolfpack(
                    "service",
                    "solver",
                    "--seconds=3600",
                    "--threads=1",
                    "--instance-id=only",
                    "--state-dir",
                    state.toString());
            try (Child killedOnClose = Child.on(plant.cluster, command)) {
                killedOnClose.awaitOutput("is running");
                plant.fronts.first(front -> is(front, "searching", "9-quick"));
                IntStream.rangeClosed(1, ORDERS).forEach(number -> plant.send("receiving", Plant.order(number)));
            }
            assertThat(plant.fronts.sofar()).noneMatch(front -> is(front, "searching", "9-improved"));

            plant.startSolver(Plant.BRIEF);
            plant.fronts.first(front -> is(front, "searching", "9-improved"));
            Front received = plant.fronts.first(front -> is(front, "receiving", (3 + ORDERS) + "-improved"));

            assertThat(received.getOrderNames()).hasSize(ORDERS);
            assertThat(plant.fronts.sofar())
                    .extracting(front -> front.getShopId() + front.getFrontId())
                    .doesNotHaveDuplicates();
            assertThat(journal.until(entries -> entries.size() >= 9 + 3 + ORDERS))
                    .extracting(JournalEntry::getOrigin)
                    .doesNotHaveDuplicates();
        }
    }

    private static boolean is(Front front, String shopId, String frontId) {
        return front.getShopId().equals(shopId) && front.getFrontId().equals(frontId);
    }
}
