package dev.wolfpack.solver;

import dev.wolfpack.engine.optimizer.Monitor;
import dev.wolfpack.engine.planning.Front;
import dev.wolfpack.engine.planning.Fronts;
import dev.wolfpack.engine.shop.Snapshot;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The engine's two answers to a snapshot. */
record Solving(Function<Snapshot, Front> quick, BiFunction<Snapshot, Monitor, Front> improved) {
    static Solving by(SolverSettings settings) {
        return new Solving(Fronts::quick, (snapshot, monitor) -> Fronts.improved(snapshot, settings.search(), monitor));
    }
}
