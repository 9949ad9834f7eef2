package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.flat.Coding;
import dev.wolfpack.engine.flat.FlatProblem;
import java.util.ArrayList;
import java.util.List;

/** What one wolf has seen on this leg that no leader covers, in slots made in advance. */
final class Finds {
    private final FlatProblem problem;
    private final Leader[] slots;
    private Leader[] leaders = {};
    private int count;
    private int lastCover;

    Finds(FlatProblem problem, int capacity) {
        this.problem = problem;
        slots = new Leader[capacity];
        for (int slot = 0; slot < capacity; slot++) {
            slots[slot] = new Leader(new Coding(problem));
        }
    }

    void begin(List<Leader> known) {
        leaders = known.toArray(Leader[]::new);
        count = 0;
        lastCover = 0;
    }

    void offer(Leader seen, Hunt hunt) {
        // A wolf moves in small steps, so whoever covered it last very likely still does.
        for (int turn = 0, index = lastCover; turn < leaders.length; turn++) {
            if (leaders[index].covers(seen)) {
                lastCover = index;
                return;
            }
            index = index == 0 ? leaders.length - 1 : index - 1;
        }
        for (int slot = count - 1; slot >= 0; slot--) {
            if (slots[slot].covers(seen)) {
                return;
            }
            if (seen.covers(slots[slot])) {
                release(slot);
            }
        }
        if (count == slots.length) {
            int worst = 0;
            for (int slot = 1; slot < count; slot++) {
                worst = hunt.cost(slots[slot]) > hunt.cost(slots[worst]) ? slot : worst;
            }
            release(worst);
        }
        slots[count++].copyFrom(seen);
    }

    List<Leader> copies() {
        List<Leader> copies = new ArrayList<>();
        for (int slot = 0; slot < count; slot++) {
            Leader copy = new Leader(new Coding(problem));
            copy.copyFrom(slots[slot]);
            copies.add(copy);
        }
        return copies;
    }

    private void release(int slot) {
        Leader freed = slots[slot];
        slots[slot] = slots[--count];
        slots[count] = freed;
    }
}
