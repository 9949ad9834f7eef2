package dev.wolfpack.solver;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class SolverSettingsTest {
    @Test
    void aSettingOutOfRangeIsNamedWithItsValue() {
        SolverSettings settings = SolverSettings.defaults();
        assertThatThrownBy(() -> settings.withThreads(0))
                .hasMessage("The number of threads must be from 1 to 1024, not 0.");
        assertThatThrownBy(() -> settings.withEvaluations(-1))
                .hasMessage("The number of evaluations must be at least 1, not -1.");
        assertThatThrownBy(() -> settings.withTick(Duration.ZERO))
                .hasMessage("The tick must be from 100 ms to one day, not 0.0 s.");
        assertThatThrownBy(() -> settings.withSearchTime(Duration.ofSeconds(Long.MAX_VALUE)))
                .hasMessageContaining("search time");
    }
}
