package dev.wolfpack.benchmarks.instances;

import static dev.wolfpack.engine.problem.Energy.HOUR;

import dev.wolfpack.engine.problem.Calendar;
import dev.wolfpack.engine.problem.Committed;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Interval;
import dev.wolfpack.engine.problem.Machine;
import dev.wolfpack.engine.problem.Operation;
import dev.wolfpack.engine.problem.Option;
import dev.wolfpack.engine.problem.Order;
import dev.wolfpack.engine.problem.Plan;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.Released;
import dev.wolfpack.engine.problem.Setups;
import dev.wolfpack.engine.problem.Shift;
import dev.wolfpack.engine.problem.StandbyRule;
import dev.wolfpack.engine.problem.Transport;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** A seeded shop with 1,000 open operations on 30 machines in six departments: shifts, due dates, setups, transport. */
public final class LiveShop {
    /** A Monday, as the early shift begins. */
    public static final long NOW = Instant.parse("2026-03-02T06:00:00Z").toEpochMilli();

    public static final long BREAKDOWN = 8 * HOUR;

    static final double TRANSPORT_KW = 1.9;

    private static final long MINUTE = 60_000;
    private static final int DEPARTMENTS = 6;
    private static final int MACHINES_EACH = 5;
    private static final int MACHINES = DEPARTMENTS * MACHINES_EACH;
    private static final int ORDERS = 125;
    private static final int STEPS = 8;
    private static final int PRODUCTS = 8;

    private LiveShop() {}

    /** With no released plan. */
    public static Problem problem(long seed) {
        Random random = new Random(seed);
        List<Machine> machines =
                IntStream.range(0, MACHINES).mapToObj(m -> machine(m, random)).toList();
        List<Order> orders = IntStream.range(0, ORDERS)
                .mapToObj(order -> order(order, random))
                .toList();
        List<Transport.Leg> legs = new ArrayList<>();
        for (int from = 0; from < MACHINES; from++) {
            for (int to = 0; to < MACHINES; to++) {
                int apart = Math.abs(from / MACHINES_EACH - to / MACHINES_EACH);
                legs.add(new Transport.Leg(from, to, from == to ? 0 : (3 + 4 * apart) * MINUTE, TRANSPORT_KW));
            }
        }
        return new Problem(
                NOW,
                machines,
                orders,
                new Transport(MACHINES, legs),
                StandbyRule.BETWEEN_OPERATIONS,
                Set.of(Criterion.MAKESPAN, Criterion.ENERGY, Criterion.TARDINESS),
                Committed.NONE);
    }

    /** The machine with the most work planned in the hours that a breakdown would take. */
    public static int busiest(Plan plan) {
        long[] busy = new long[MACHINES];
        for (int op = 0; op < plan.size(); op++) {
            busy[plan.machine(op)] += Math.max(0, Math.min(plan.end(op), NOW + BREAKDOWN) - plan.start(op));
        }
        return IntStream.range(0, MACHINES)
                .boxed()
                .max(Comparator.comparingLong(m -> busy[m]))
                .orElseThrow();
    }

    /** The same shop with one machine down from now, for eight hours. */
    public static Problem withBreakdown(Problem shop, int machine) {
        List<Machine> machines = new ArrayList<>(shop.machines());
        Machine old = machines.get(machine);
        Calendar calendar =
                Calendar.of(ZoneOffset.UTC, shifts(machine), List.of(new Interval(NOW, NOW + BREAKDOWN)), NOW);
        machines.set(
                machine,
                new Machine(old.name(), old.processingKw(), old.standbyKw(), calendar, old.setups(), 0, null, false));
        return with(shop, machines, shop.orders());
    }

    /** The same shop after this plan was released. */
    public static Problem withReleased(Problem shop, Plan plan) {
        List<Order> orders = new ArrayList<>();
        for (Order order : shop.orders()) {
            List<Operation> operations = new ArrayList<>();
            for (Operation operation : order.operations()) {
                int op = shop.firstOperation(orders.size()) + operations.size();
                operations.add(new Operation(
                        operation.step(),
                        operation.options(),
                        operation.pausable(),
                        null,
                        new Released(plan.machine(op), plan.start(op))));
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

    /** In each department one machine never closes, one works a day shift, and the others work two shifts. */
    static List<Shift> shifts(int machine) {
        int position = machine % MACHINES_EACH;
        return EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY).stream()
                .filter(day -> position > 0)
                .map(day -> new Shift(day, LocalTime.of(6, 0), LocalTime.of(position == 1 ? 14 : 22, 0)))
                .toList();
    }

    private static Machine machine(int index, Random random) {
        double kw = random.nextInt(30, 180) / 10.0;
        Setups setups = new Setups(List.of(new Setups.Rule(null, null, random.nextInt(10, 41) * MINUTE)));
        Calendar calendar = Calendar.of(ZoneOffset.UTC, shifts(index), List.of(), NOW);
        return new Machine("M" + (index + 1), kw, kw / 5, calendar, setups, 0, null, false);
    }

    private static Order order(int index, Random random) {
        long release = NOW + (random.nextInt(3) == 0 ? random.nextInt(72) * HOUR : 0);
        long due = release + random.nextInt(36, 240) * HOUR;
        List<Operation> operations = IntStream.rangeClosed(1, STEPS)
                .mapToObj(step -> operation(step, random))
                .toList();
        return new Order(
                "WO-" + (index + 1),
                release,
                Order.NOWHERE,
                due,
                random.nextInt(1, 4),
                "P" + random.nextInt(PRODUCTS),
                operations);
    }

    private static Operation operation(int step, Random random) {
        int first = random.nextInt(DEPARTMENTS) * MACHINES_EACH;
        int minutes = random.nextInt(20, 241);
        int count = random.nextInt(2, 5);
        int[] eligible = random.ints(first, first + MACHINES_EACH)
                .distinct()
                .limit(count)
                .toArray();
        List<Option> options = Arrays.stream(eligible)
                .mapToObj(machine -> new Option(machine, minutes * random.nextInt(80, 131) / 100 * MINUTE))
                .toList();
        return new Operation(step, options, random.nextInt(10) > 0, null, null);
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
}
