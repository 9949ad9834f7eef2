package dev.wolfpack.engine.problem;

import static dev.wolfpack.engine.problem.Energy.HOUR;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Small random problems, in whole hours. */
public final class SeededShops {
    private static final List<String> FAMILIES = List.of("steel", "brass", "nylon");

    private SeededShops() {}

    /** The paper's model with five operations, few enough to try every schedule. */
    public static Problem tiny(long seed) {
        Random random = new Random(seed);
        List<Machine> machines = IntStream.range(0, 3)
                .mapToObj(m -> Machine.idle("M" + m, 1 + 2 * m + random.nextInt(2), 0.25 * random.nextInt(1, 4)))
                .toList();
        List<Order> orders = new ArrayList<>();
        for (int steps : random.nextBoolean() ? List.of(3, 2) : List.of(2, 2, 1)) {
            orders.add(Order.of(
                    "J" + orders.size(),
                    IntStream.rangeClosed(1, steps)
                            .mapToObj(step -> Operation.of(step, options(3, 2, 1, 3, random)))
                            .toList()));
        }
        return new Problem(
                0,
                machines,
                orders,
                transport(3, random),
                rule(random),
                Set.of(Criterion.MAKESPAN, Criterion.ENERGY),
                Committed.NONE);
    }

    /** With shifts, closures, setups, a past, due dates, pins, unbroken work and work of no length. */
    public static Problem running(long seed) {
        Random random = new Random(seed);
        return running(random, random.nextInt(1, 8));
    }

    /** The same kind of shop, large enough to be searched in windows. */
    public static Problem crowded(long seed) {
        return running(new Random(seed), 260);
    }

    /** The same shop with this plan released. */
    public static Problem released(Problem shop, Plan plan) {
        List<Order> orders = new ArrayList<>();
        for (Order order : shop.orders()) {
            List<Operation> operations = new ArrayList<>();
            for (Operation old : order.operations()) {
                int op = shop.firstOperation(orders.size()) + operations.size();
                var place = new Released(plan.machine(op), plan.start(op));
                operations.add(new Operation(old.step(), old.options(), old.pausable(), old.pinnedStart(), place));
            }
            orders.add(new Order(
                    order.name(),
                    order.readyAt(),
                    order.location(),
                    order.due(),
                    order.weight(),
                    order.family(),
                    operations));
        }
        return with(shop, shop.machines(), orders);
    }

    /** The same shop with one machine busy for longer than was thought. */
    public static Problem delayed(Problem shop, int index, long delay) {
        List<Machine> machines = new ArrayList<>(shop.machines());
        Machine old = machines.get(index);
        long freeAt = shop.freeAt(index) + delay;
        machines.set(
                index,
                new Machine(
                        old.name(),
                        old.processingKw(),
                        old.standbyKw(),
                        old.calendar(),
                        old.setups(),
                        freeAt,
                        old.family(),
                        old.on()));
        return with(shop, machines, shop.orders());
    }

    private static Problem with(Problem shop, List<Machine> machines, List<Order> orders) {
        return new Problem(
                shop.now(),
                machines,
                orders,
                shop.transport(),
                shop.standbyRule(),
                shop.objectives(),
                shop.committed());
    }

    private static Problem running(Random random, int orderCount) {
        long now = 1000 * HOUR;
        List<Machine> machines = IntStream.range(0, 4)
                .mapToObj(m -> machine("M" + m, now, random))
                .toList();
        List<Order> orders = new ArrayList<>();
        for (int left = orderCount; left > 0; left--) {
            List<Operation> operations = IntStream.rangeClosed(1, random.nextInt(1, 5))
                    .mapToObj(step -> new Operation(
                            step,
                            options(4, 3, 0, 6, random),
                            random.nextBoolean(),
                            random.nextInt(8) == 0 ? now + random.nextInt(60) * HOUR : null,
                            null))
                    .toList();
            orders.add(new Order(
                    "J" + left,
                    now + random.nextInt(-5, 20) * HOUR,
                    random.nextInt(-1, 4),
                    now + random.nextInt(80) * HOUR,
                    random.nextInt(1, 4),
                    FAMILIES.get(random.nextInt(3)),
                    operations));
        }
        return new Problem(
                now,
                machines,
                orders,
                transport(4, random),
                rule(random),
                EnumSet.allOf(Criterion.class),
                Committed.NONE);
    }

    private static Machine machine(String name, long now, Random random) {
        LocalTime from = LocalTime.of(random.nextInt(24), 0);
        List<Shift> shifts = Arrays.stream(DayOfWeek.values())
                .limit(random.nextInt(8))
                .map(day -> new Shift(day, from, from.plusHours(7)))
                .toList();
        long closes = now + random.nextInt(30) * HOUR;
        Calendar calendar = Calendar.of(ZoneOffset.UTC, shifts, List.of(new Interval(closes, closes + 5 * HOUR)), 0);
        Setups setups =
                new Setups(List.of(new Setups.Rule(null, null, HOUR), new Setups.Rule("steel", "nylon", 3 * HOUR)));
        return new Machine(
                name,
                random.nextInt(1, 9),
                0.5,
                calendar,
                setups,
                now + random.nextInt(-2, 4) * HOUR,
                FAMILIES.get(random.nextInt(3)),
                random.nextBoolean());
    }

    private static List<Option> options(int machines, int draws, int shortest, int longest, Random random) {
        int[] eligible = random.ints(draws, 0, machines).distinct().toArray();
        return Arrays.stream(eligible)
                .mapToObj(machine -> new Option(machine, random.nextInt(shortest, longest + 1) * HOUR))
                .toList();
    }

    private static Transport transport(int machines, Random random) {
        List<Transport.Leg> legs = new ArrayList<>();
        for (int from = 0; from < machines; from++) {
            for (int to = 0; to < machines; to++) {
                legs.add(new Transport.Leg(from, to, from == to ? 0 : random.nextInt(2) * HOUR, 1.5));
            }
        }
        return new Transport(machines, legs);
    }

    private static StandbyRule rule(Random random) {
        return StandbyRule.values()[random.nextInt(3)];
    }
}
