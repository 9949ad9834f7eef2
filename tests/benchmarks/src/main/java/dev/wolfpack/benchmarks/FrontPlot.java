package dev.wolfpack.benchmarks;

import dev.wolfpack.benchmarks.instances.Brandimarte;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Draws the saved fronts of four instances as an SVG image. */
final class FrontPlot {
    private static final List<String> INSTANCES = List.of("MK01", "MK04", "MK06", "MK10");
    private static final int WIDTH = 370;
    private static final int HEIGHT = 230;

    private final StringBuilder svg = new StringBuilder();

    private record Axis(double from, double to, int length) {
        static Axis around(Collection<List<double[]>> fronts, int index, int length) {
            var range = fronts.stream()
                    .flatMap(List::stream)
                    .mapToDouble(point -> point[index])
                    .summaryStatistics();
            double margin = Math.max(1, 0.04 * (range.getMax() - range.getMin()));
            return new Axis(range.getMin() - margin, range.getMax() + margin, length);
        }

        double at(double value) {
            return (value - from) / (to - from) * length;
        }

        /** At most seven, on multiples of 1, 2 or 5 times a power of ten. */
        double[] ticks() {
            double unit = Math.pow(10, Math.floor(Math.log10((to - from) / 7)));
            double step = DoubleStream.of(1, 2, 5, 10)
                    .map(k -> k * unit)
                    .filter(s -> (to - from) / s <= 7)
                    .min()
                    .orElseThrow();
            return DoubleStream.iterate(Math.ceil(from / step) * step, tick -> tick <= to, tick -> tick + step)
                    .toArray();
        }
    }

    private FrontPlot() {}

    static String svg(Bench bench) throws IOException {
        FrontPlot plot = new FrontPlot();
        plot.add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 920 650' font-family='sans-serif' font-size='12'>");
        plot.add("<title>Fronts of makespan against energy; lower left is better</title>");
        plot.add("<rect width='920' height='650' fill='white'/>");
        for (Series series : Series.values()) {
            int x = 80 + 140 * series.ordinal();
            plot.add(
                    "<circle cx='%d' cy='20' r='5' fill='%s'/><text x='%d' y='24'>%s</text>",
                    x, series.colour, x + 10, series.label);
        }
        for (Brandimarte instance : bench.instances(10)) {
            int panel = INSTANCES.indexOf(instance.name());
            if (panel >= 0) {
                plot.add("<g transform='translate(%d %d)'>", 75 + 455 * (panel % 2), 65 + 300 * (panel / 2));
                plot.panel(bench, instance);
                plot.add("</g>");
            }
        }
        plot.add("</svg>");
        return plot.svg.toString();
    }

    private void panel(Bench bench, Brandimarte instance) throws IOException {
        Map<Series, List<double[]>> fronts = new EnumMap<>(Series.class);
        for (Series series : Series.values()) {
            fronts.put(series, series.load(bench, instance));
        }
        Axis x = Axis.around(fronts.values(), 0, WIDTH);
        Axis y = Axis.around(fronts.values(), 1, HEIGHT);
        add("<text y='-8' font-weight='bold'>%s</text>", instance.name());
        add("<text x='%d' y='%d' text-anchor='middle'>Makespan</text>", WIDTH / 2, HEIGHT + 33);
        add("<text transform='translate(-48 %d) rotate(-90)' text-anchor='middle'>Energy</text>", HEIGHT / 2);
        for (double tick : x.ticks()) {
            add("<path d='M%.1f 0v%d' stroke='#e4e4e4'/>", x.at(tick), HEIGHT);
            add("<text x='%.1f' y='%d' text-anchor='middle'>%.0f</text>", x.at(tick), HEIGHT + 16, tick);
        }
        for (double tick : y.ticks()) {
            add("<path d='M0 %.1fh%d' stroke='#e4e4e4'/>", HEIGHT - y.at(tick), WIDTH);
            add("<text x='-6' y='%.1f' text-anchor='end'>%.0f</text>", HEIGHT - y.at(tick) + 4, tick);
        }
        fronts.forEach((series, front) -> line(series, front, x, y));
    }

    /** Steps, since nothing between two points of a front is known to be possible. */
    private void line(Series series, List<double[]> front, Axis x, Axis y) {
        StringBuilder steps = new StringBuilder();
        for (double[] point : front.stream().sorted(Arrays::compare).toList()) {
            double left = x.at(point[0]);
            double top = HEIGHT - y.at(point[1]);
            steps.append(String.format(Locale.ROOT, steps.isEmpty() ? "M%.1f %.1f" : "H%.1fV%.1f", left, top));
            if (series != Series.BEST_KNOWN) {
                add("<circle cx='%.1f' cy='%.1f' r='2' fill='%s'/>", left, top, series.colour);
            }
        }
        add("<path d='%s' fill='none' stroke='%s'/>", steps, series.colour);
    }

    @SuppressWarnings("AnnotateFormatMethod") // That annotation would be one more dependency.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
