package dev.wolfpack.benchmarks.instances;

import dev.wolfpack.engine.problem.Committed;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Machine;
import dev.wolfpack.engine.problem.Operation;
import dev.wolfpack.engine.problem.Option;
import dev.wolfpack.engine.problem.Order;
import dev.wolfpack.engine.problem.Plan;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.StandbyRule;
import dev.wolfpack.engine.problem.Transport;
import dev.wolfpack.engine.shop.Placement;
import dev.wolfpack.engine.shop.ReleasedPlan;
import dev.wolfpack.engine.shop.event.EventBody;
import dev.wolfpack.engine.shop.event.Leg;
import dev.wolfpack.engine.shop.event.MachineEvent;
import dev.wolfpack.engine.shop.event.OrderEvent;
import dev.wolfpack.engine.shop.event.ShopEvent;
import dev.wolfpack.engine.shop.event.ShopSettings;
import dev.wolfpack.engine.shop.event.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Between the events that files and services deal in, and the problems that searches take. */
public final class Conversion {
    private Conversion() {}

    /** The problem of an .fjs instance's events, starting at time 0. */
    static Problem problem(List<ShopEvent> events, Set<Criterion> objectives) {
        List<String> names = new ArrayList<>();
        List<Machine> machines = new ArrayList<>();
        List<Transport.Leg> legs = new ArrayList<>();
        List<Order> orders = new ArrayList<>();
        for (ShopEvent event : events) {
            if (event.body() instanceof MachineEvent.MachineRegistered machine) {
                names.add(machine.machine());
                machines.add(Machine.idle(machine.machine(), machine.processingKw(), machine.standbyKw()));
            } else if (event.body() instanceof MachineEvent.TransportSet transport) {
                transport
                        .legs()
                        .forEach(leg -> legs.add(new Transport.Leg(
                                names.indexOf(leg.from()), names.indexOf(leg.to()), leg.millis(), leg.kw())));
            } else if (event.body() instanceof OrderEvent.OrderPlaced order) {
                orders.add(Order.of(
                        order.order(),
                        order.steps().stream()
                                .map(step -> operation(step, names))
                                .toList()));
            }
        }
        return new Problem(
                0,
                machines,
                orders,
                new Transport(machines.size(), legs),
                StandbyRule.BETWEEN_OPERATIONS,
                objectives,
                Committed.NONE);
    }

    /** What a plant would send to describe a {@link LiveShop}. */
    public static List<EventBody> events(Problem liveShop) {
        List<Machine> machines = liveShop.machines();
        List<EventBody> events = new ArrayList<>();
        events.add(new MachineEvent.ShopConfigured(ShopSettings.DEFAULTS.withClock(ShopSettings.Clock.EVENTS)));
        for (int from = 0; from < machines.size(); from++) {
            Machine machine = machines.get(from);
            events.add(new MachineEvent.MachineRegistered(
                    machine.name(),
                    machine.processingKw(),
                    machine.standbyKw(),
                    LiveShop.shifts(from),
                    machine.setups().rules()));
            List<Leg> legs = new ArrayList<>();
            for (int to = 0; to < machines.size(); to++) {
                legs.add(new Leg(
                        machine.name(),
                        machines.get(to).name(),
                        liveShop.transport().millis(from, to),
                        LiveShop.TRANSPORT_KW));
            }
            events.add(new MachineEvent.TransportSet(legs));
        }
        for (Order order : liveShop.orders()) {
            List<Step> steps = order.operations().stream()
                    .map(operation -> step(operation, machines))
                    .toList();
            events.add(new OrderEvent.OrderPlaced(
                    order.name(), order.family(), order.readyAt(), order.due(), order.weight(), steps));
        }
        return events;
    }

    public static ReleasedPlan released(Problem problem, Plan plan, long snapshotVersion) {
        List<Placement> placements = IntStream.range(0, plan.size())
                .mapToObj(op -> new Placement(
                        problem.orders().get(problem.orderOf(op)).name(),
                        problem.operation(op).step(),
                        problem.machines().get(plan.machine(op)).name(),
                        plan.setupStart(op),
                        plan.start(op),
                        plan.end(op)))
                .toList();
        return new ReleasedPlan(snapshotVersion, 1, problem.now(), placements);
    }

    private static Operation operation(Step step, List<String> machines) {
        return Operation.of(
                step.number(),
                step.alternatives().stream()
                        .map(alternative -> new Option(machines.indexOf(alternative.machine()), alternative.work()))
                        .toList());
    }

    private static Step step(Operation operation, List<Machine> machines) {
        List<Step.Alternative> alternatives = operation.options().stream()
                .map(option ->
                        new Step.Alternative(machines.get(option.machine()).name(), option.work()))
                .toList();
        return new Step(operation.step(), null, alternatives, operation.pausable());
    }
}
