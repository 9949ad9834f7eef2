package dev.wolfpack.engine.pareto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IndicatorsTest {
    /** MK03 in Table 8 of Li and others, Applied Sciences 13 (2023) 8535, CC BY 4.0. */
    private static final List<double[]> MOWPA =
            points(2, 208, 3452.10, 209, 3430.66, 212, 3418.42, 213, 3399.43, 215, 3384.83);

    private static final List<double[]> NSGA2 =
            points(2, 210, 3462.53, 211, 3439.23, 214, 3410.55, 217, 3398.75, 218, 3375.26);

    @Test
    void coverageIsTheShareOfDominatedPoints() {
        assertThat(Indicators.coverage(MOWPA, NSGA2)).isEqualTo(0.8);
        assertThat(Indicators.coverage(NSGA2, MOWPA)).isZero();
    }

    @Test
    void aFrontDoesNotCoverItself() {
        assertThat(Indicators.coverage(MOWPA, MOWPA)).isZero();
    }

    @Test
    void distanceIsMeasuredFromTheReferenceToTheFront() {
        List<double[]> one = points(2, 0, 0);
        List<double[]> two = points(2, 0, 0, 3, 4);
        assertThat(Indicators.invertedGenerationalDistance(one, two)).isEqualTo(2.5);
        assertThat(Indicators.invertedGenerationalDistance(two, one)).isZero();
    }

    @Test
    void anEmptyReferenceIsRefused() {
        assertThatThrownBy(() -> Indicators.invertedGenerationalDistance(MOWPA, List.of()))
                .hasMessageContaining("reference front is empty");
    }

    @Property(seed = "1", tries = 200)
    void hypervolumeCountsTheDominatedCellsOfAGrid(@ForAll long seed, @ForAll boolean threeObjectives) {
        int axes = threeObjectives ? 3 : 2;
        Random random = new Random(seed);
        List<double[]> points = points(
                axes,
                random.ints(axes * random.nextInt(9), 0, 8).asDoubleStream().toArray());
        long cells = IntStream.range(0, threeObjectives ? 216 : 36)
                .mapToObj(cell -> new double[] {cell % 6, cell / 6 % 6, cell / 36})
                .filter(cell -> points.stream().anyMatch(point -> Dominance.covers(point, cell)))
                .count();
        assertThat(Indicators.hypervolume(points, Arrays.copyOf(new double[] {6, 6, 6}, axes)))
                .isEqualTo(cells);
    }

    static List<double[]> points(int axes, double... values) {
        return IntStream.range(0, values.length / axes)
                .mapToObj(i -> Arrays.copyOfRange(values, i * axes, (i + 1) * axes))
                .toList();
    }
}
