package dev.wolfpack.cli.demo;

import dev.wolfpack.engine.choice.Judgement;
import dev.wolfpack.engine.choice.Method;
import dev.wolfpack.engine.choice.Priorities;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.shop.event.EventBody;
import dev.wolfpack.engine.shop.event.MachineEvent;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A Monday in the example shop. */
final class Story {

    private Story() {}

    static List<Scene> scenes() {
        List<EventBody> opening = Stream.concat(ExampleShop.plant().stream(), ExampleShop.firstOrders().stream())
                .toList();
        return List.of(
                new Scene.Events(
                        "Monday 06:00. Eight orders arrive at a shop of six machines.",
                        ExampleShop.monday(6, 0),
                        opening),
                new Scene.Events(
                        "07:30. A rush order arrives, due at 14:00.",
                        ExampleShop.monday(7, 30),
                        List.of(ExampleShop.shaft("Rush-9", 3, ExampleShop.monday(14, 0)))),
                new Scene.Events(
                        "09:00. The turning centre fails. The repair should take until 15:00.",
                        ExampleShop.monday(9, 0),
                        List.of(new MachineEvent.MachineDown(
                                ExampleShop.TURNING_CENTRE, ExampleShop.monday(15, 0), "spindle"))),
                new Scene.Events(
                        "11:00. The turning centre is back, four hours early.",
                        ExampleShop.monday(11, 0),
                        List.of(new MachineEvent.MachineUp(ExampleShop.TURNING_CENTRE))),
                new Scene.Wish(
                        "The lorry comes early. A planner puts time first, and no new search is needed.",
                        new Priorities(
                                List.of(
                                        new Judgement(Criterion.MAKESPAN, Criterion.ENERGY, 7),
                                        new Judgement(Criterion.MAKESPAN, Criterion.TARDINESS, 2),
                                        new Judgement(Criterion.TARDINESS, Criterion.ENERGY, 4)),
                                Map.of(),
                                Method.COMPROMISE,
                                List.of(),
                                null)));
    }
}
