package dev.wolfpack.engine.pack;

import static dev.wolfpack.engine.problem.Energy.HOUR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wolfpack.engine.construction.Scales;
import dev.wolfpack.engine.flat.Coding;
import dev.wolfpack.engine.flat.FlatProblem;
import dev.wolfpack.engine.flat.Timetable;
import dev.wolfpack.engine.problem.Plan;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.SeededShops;
import dev.wolfpack.engine.search.Repair;
import java.util.EnumSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MovesTest {
    @Property(seed = "1", tries = 150)
    void everyMoveIsFeasibleAndTimedAsIfFromScratchAndUndoneWithoutTrace(@ForAll long seed, @ForAll boolean calm) {
        Problem shop = SeededShops.running(seed);
        Plan released = Repair.of(shop).plan();
        FlatProblem problem = new FlatProblem(SeededShops.released(shop, released));
        long cap = problem.now + 60 * HOUR;
        Timetable timetable = new Timetable(problem, true);
        timetable.load(Coding.of(problem, released), calm, cap);
        Timetable fresh = new Timetable(problem, true);
        Stakes stakes = new Stakes();
        stakes.allowed = Double.MAX_VALUE;
        stakes.temperature = 1;
        Dice dice = new Dice(seed);
        Moves moves = new Moves(timetable, Scales.of(problem), stakes, EnumSet.allOf(Behaviour.class), dice);
        moves.prepare(new Hunt(0, 0, 0, 0, 0, 0, 0, Long.MAX_VALUE));
        Leader figures = new Leader(timetable.arrangement.coding);

        for (int move = 0; move < 200; move++) {
            timetable.sort(dice.nextInt(5), 0, problem.operations);
            Plan before = timetable.plan();
            if (!moves.open()) {
                continue;
            }
            boolean timed = timetable.timeForward(dice.chance(0.8) ? FlatProblem.FAR : 0);
            if (timed) {
                timetable.timeBackward();
            }
            if (timed && dice.chance(0.6)) {
                timetable.keep();
                figures.measure(timetable);
                assertThat(CrossCheck.agrees(timetable, figures)).isTrue();
            } else {
                timetable.undo();
                assertThat(timetable.plan()).isEqualTo(before);
            }
            fresh.load(timetable.arrangement.coding, calm, cap);
            assertThat(timetable.deadlines.start).isEqualTo(fresh.deadlines.start);
            assertThat(timetable.quietStarts()).isEqualTo(fresh.quietStarts());
        }
    }

    @Test
    void theCrossCheckCatchesAWrongFigure() {
        FlatProblem problem = new FlatProblem(SeededShops.running(1));
        Timetable timetable = new Timetable(problem, true);
        timetable.load(Coding.of(problem, Repair.of(problem.source).plan()), false, problem.now);
        Leader figures = new Leader(timetable.arrangement.coding);
        figures.measure(timetable);
        figures.energy += 0.01;

        assertThatThrownBy(() -> CrossCheck.agrees(timetable, figures)).hasMessageContaining("energy");
    }
}
