package dev.wolfpack.benchmarks.instances;

import static dev.wolfpack.engine.problem.Energy.HOUR;

import dev.wolfpack.engine.problem.Committed;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Machine;
import dev.wolfpack.engine.problem.Operation;
import dev.wolfpack.engine.problem.Option;
import dev.wolfpack.engine.problem.Order;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.StandbyRule;
import dev.wolfpack.engine.problem.Transport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Seeded instances of the paper's model, in shapes unlike Brandimarte's. Times are whole hours. */
public enum Family {
    LONG_DURATIONS(20, 10, 10, 2, 4, 5000),
    MANY_ELIGIBLE(30, 8, 40, 20, 40, 20),
    LONG_AND_FLEXIBLE(50, 10, 60, 15, 45, 1000),
    TEN_THOUSAND_OPERATIONS(1000, 10, 60, 2, 5, 60);

    private final int orders;
    private final int steps;
    private final int machines;
    private final int fewestEligible;
    private final int mostEligible;
    private final int longestHours;

    Family(int orders, int steps, int machines, int fewestEligible, int mostEligible, int longestHours) {
        this.orders = orders;
        this.steps = steps;
        this.machines = machines;
        this.fewestEligible = fewestEligible;
        this.mostEligible = mostEligible;
        this.longestHours = longestHours;
    }

    public Problem problem(long seed) {
        Random random = new Random(seed);
        List<Machine> plant = IntStream.rangeClosed(1, machines)
                .mapToObj(m -> Machine.idle("M" + m, random.nextInt(16, 42) / 10.0, random.nextInt(3, 10) / 10.0))
                .toList();
        List<Transport.Leg> legs = new ArrayList<>();
        for (int from = 0; from < machines; from++) {
            for (int to = 0; to < from; to++) {
                long millis = random.nextInt(1, 6) * HOUR;
                legs.add(new Transport.Leg(from, to, millis, 1.89));
                legs.add(new Transport.Leg(to, from, millis, 1.89));
            }
        }
        List<Order> book = new ArrayList<>();
        for (int order = 1; order <= orders; order++) {
            book.add(Order.of(
                    "J" + order,
                    IntStream.rangeClosed(1, steps)
                            .mapToObj(step -> Operation.of(step, options(random)))
                            .toList()));
        }
        return new Problem(
                0,
                plant,
                book,
                new Transport(machines, legs),
                StandbyRule.BETWEEN_OPERATIONS,
                Set.of(Criterion.MAKESPAN, Criterion.ENERGY),
                Committed.NONE);
    }

    public String shape() {
        return String.format(
                Locale.ROOT,
                "%,d operations, %d machines, %d to %d eligible, durations up to %,d",
                orders * steps,
                machines,
                fewestEligible,
                mostEligible,
                longestHours);
    }

    /** An operation has a size, and takes from half of it to all of it, depending on the machine. */
    private List<Option> options(Random random) {
        int size = random.nextInt(2, longestHours + 1);
        int count = random.nextInt(fewestEligible, mostEligible + 1);
        int[] eligible = random.ints(0, machines).distinct().limit(count).toArray();
        return Arrays.stream(eligible)
                .mapToObj(machine -> new Option(machine, random.nextInt(size / 2, size + 1) * HOUR))
                .toList();
    }
}
