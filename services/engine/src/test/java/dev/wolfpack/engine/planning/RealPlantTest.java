package dev.wolfpack.engine.planning;

import static dev.wolfpack.engine.problem.Criterion.ENERGY;
import static dev.wolfpack.engine.problem.Criterion.TARDINESS;
import static dev.wolfpack.engine.shop.Events.HISTORY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wolfpack.engine.choice.Priorities;
import dev.wolfpack.engine.optimizer.Budget;
import dev.wolfpack.engine.optimizer.Monitor;
import dev.wolfpack.engine.search.Algorithm;
import dev.wolfpack.engine.search.SearchSettings;
import dev.wolfpack.engine.shop.Snapshot;
import dev.wolfpack.engine.shop.event.EventBody;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RealPlantTest {

    /** The best dispatch rule published with the data reaches 123 h of tardiness and 84,422 kWh. */
    @Test
    void theDefaultChoiceBeatsDispatchingOnBothTardinessAndEnergy() throws IOException {
        EventBody[] events = Stream.of(RealPlant.plant(), RealPlant.downtime(), RealPlant.orders())
                .flatMap(List::stream)
                .toArray(EventBody[]::new);
        TestShop shop = new TestShop(HISTORY, RealPlant.FIRST_RELEASE);
        Arrays.stream(events).forEach(shop::record);
        Snapshot snapshot = shop.state.snapshot();
        SearchSettings settings = new SearchSettings(Algorithm.WOLFPACK, 1, Budget.ofEvaluations(400_000), 2);

        Schedule schedule = Decision.onFront(
                snapshot, Fronts.improved(snapshot, settings, Monitor.NONE), Priorities.NONE, null, snapshot.present());

        assertThat(schedule.operations()).hasSize(829);
        assertThat(schedule.score().value(TARDINESS)).isLessThan(123);
        assertThat(schedule.score().value(ENERGY)).isLessThan(84_422);
    }
}
