package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.flat.Arrangement;
import dev.wolfpack.engine.flat.FlatProblem;
import dev.wolfpack.engine.flat.Timetable;

/**
 * Moves several steps of an order at once. Transport ties neighbouring steps together, so a better route is often
 * out of reach of single moves. Each returns whether it moved.
 */
final class Rerouting {
    private static final int CANDIDATES = 5;
    /** How many steps it takes in on either side, on average. */
    private static final double SPAN = 1.5;

    private final FlatProblem problem;
    private final Timetable timetable;
    private final Arrangement arrangement;
    private final Stakes stakes;
    private final Slots slots;
    private final Dice dice;
    private final int[] candidate = new int[Arrangement.MOST_LIFTED * CANDIDATES];
    private final int[] cameFrom = new int[candidate.length];
    private final double[] costUpTo = new double[candidate.length];
    private final int[] route = new int[Arrangement.MOST_LIFTED];

    Rerouting(Timetable timetable, Stakes stakes, Slots slots, Dice dice) {
        this.timetable = timetable;
        this.stakes = stakes;
        this.slots = slots;
        this.dice = dice;
        problem = timetable.problem;
        arrangement = timetable.arrangement;
    }

    /** Forces one operation onto another machine, and gives the steps around it the cheapest route through that. */
    boolean reroute(int pivot, double hopedGain) {
        int choices = problem.firstOption[pivot + 1] - problem.firstOption[pivot];
        if (choices == 1) {
            return false;
        }
        int forced = problem.firstOption[pivot] + dice.nextInt(choices - 1);
        forced += forced >= arrangement.option[pivot] ? 1 : 0;
        int first = reach(pivot, problem.previousStep, (int) (0.5 + SPAN * dice.luck()));
        int last = reach(pivot, problem.nextStep, (int) (0.5 + SPAN * dice.luck()));
        if (first == last) {
            return false;
        }
        findRoute(first, last, pivot, forced);
        if (energyOf(first, last, route, 0) - energyOf(first, last, arrangement.option, first)
                > stakes.allowed + hopedGain) {
            return false;
        }
        int offset = 0;
        for (; route[offset] == arrangement.option[first]; offset++) {
            first++;
        }
        while (route[offset + last - first] == arrangement.option[last]) {
            last--;
        }
        return first != last && rebook(first, last, offset, 0);
    }

    /** Takes the start or the end of an order, or all of it, to another time on the same machines. */
    boolean shift(int op) {
        int kind = dice.nextInt(3);
        int first = kind == 0 ? op : reach(op, problem.previousStep, Integer.MAX_VALUE);
        int last = kind == 1 ? op : reach(op, problem.nextStep, Integer.MAX_VALUE);
        System.arraycopy(arrangement.option, first, route, 0, last - first + 1);
        int distance = (int) (dice.luck() * dice.luck() * 2 * problem.machines);
        return first != last && rebook(first, last, 0, dice.chance(0.5) ? distance : -distance);
    }

    /** The step that many links away, or the farthest that the order, the window and the size of a move allow. */
    private int reach(int op, int[] link, int steps) {
        int farthest = op;
        for (int left = Math.min(steps, (Arrangement.MOST_LIFTED - 1) / 2);
                left > 0 && timetable.window.holds(arrangement.place[link[farthest]]);
                left--) {
            farthest = link[farthest];
        }
        return farthest;
    }

    private boolean rebook(int first, int last, int offset, int distance) {
        long rest = 0;
        int onward = FlatProblem.NONE;
        for (int op = last; op >= first; op--) {
            int m = problem.optionMachine[route[offset + op - first]];
            rest += problem.optionWork[route[offset + op - first]] + problem.travelTime(m, onward);
            onward = m;
            arrangement.lift(op);
        }
        long ready = timetable.earliest.end[problem.previousStep[first]];
        for (int op = first; op <= last; op++) {
            int option = route[offset + op - first];
            rest -= problem.optionWork[option];
            slots.pick(op, option, ready, last, rest, arrangement.place[op] + distance);
            slots.drop(op, option);
            ready = slots.end;
            rest -= op == last
                    ? 0
                    : problem.travelTime(
                            problem.optionMachine[option], problem.optionMachine[route[offset + op + 1 - first]]);
        }
        return true;
    }

    /** A shortest path over a few options for each step, with noise so that near misses get their turn. */
    private void findRoute(int first, int last, int pivot, int forced) {
        int origin = arrangement.machine[problem.previousStep[first]];
        int previousFrom = 0;
        int previousTo = 0;
        for (int op = first; op <= last; op++) {
            int from = previousTo;
            int to = op == pivot ? offer(from, forced) : offerOptions(from, op, problem.optionMachine[forced]);
            for (int entry = from; entry < to; entry++) {
                int m = problem.optionMachine[candidate[entry]];
                double least = op == first ? problem.travelEnergy(origin, m) : Double.MAX_VALUE;
                for (int before = previousFrom; before < previousTo; before++) {
                    double cost = costUpTo[before] + problem.travelEnergy(problem.optionMachine[candidate[before]], m);
                    if (cost < least) {
                        least = cost;
                        cameFrom[entry] = before;
                    }
                }
                costUpTo[entry] = least
                        + problem.processingEnergy(candidate[entry])
                        - 0.7 * stakes.temperature * dice.luck()
                        + (op == last ? problem.travelEnergy(m, arrangement.nextMachine(last)) : 0);
            }
            previousFrom = from;
            previousTo = to;
        }
        int best = previousFrom;
        for (int entry = previousFrom; entry < previousTo; entry++) {
            best = costUpTo[entry] < costUpTo[best] ? entry : best;
        }
        for (int step = last - first; step >= 0; step--) {
            route[step] = candidate[best];
            best = cameFrom[best];
        }
    }

    private int offerOptions(int entry, int op, int pivotMachine) {
        int first = problem.firstOption[op];
        int choices = problem.firstOption[op + 1] - first;
        if (choices <= CANDIDATES) {
            for (int k = 0; k < choices; k++) {
                candidate[entry + k] = first + k;
            }
            return entry + choices;
        }
        int along = problem.optionOn(op, pivotMachine);
        int end = offer(entry, arrangement.option[op]);
        end = along == FlatProblem.NONE ? end : offer(end, along);
        while (end < entry + CANDIDATES) {
            end = offer(end, first + dice.nextInt(choices));
        }
        return end;
    }

    private int offer(int entry, int option) {
        candidate[entry] = option;
        return entry + 1;
    }

    private double energyOf(int first, int last, int[] options, int from) {
        int location = arrangement.machine[problem.previousStep[first]];
        double energy = 0;
        for (int index = from; index <= from + last - first; index++) {
            int m = problem.optionMachine[options[index]];
            energy += problem.processingEnergy(options[index]) + problem.travelEnergy(location, m);
            location = m;
        }
        return energy + problem.travelEnergy(location, arrangement.nextMachine(last));
    }
}
