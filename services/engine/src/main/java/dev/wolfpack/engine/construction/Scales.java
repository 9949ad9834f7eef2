package dev.wolfpack.engine.construction;

import dev.wolfpack.engine.flat.FlatProblem;

/**
 * The problem's own units. Every parameter of the search is a multiple of these, so none depends on whether
 * operations take seconds or weeks.
 *
 * @param work a typical operation's milliseconds
 * @param energy a typical operation's kWh, with its transport
 * @param transport the part of that which is transport
 * @param tick the greatest time that divides all durations
 */
public record Scales(double work, double energy, double transport, long tick) {

    public static Scales of(FlatProblem problem) {
        double work = 0;
        double energy = 0;
        double transport = 0;
        long tick = 0;
        for (int op = 0; op < problem.operations; op++) {
            long least = Long.MAX_VALUE;
            double cheapest = Double.MAX_VALUE;
            for (int option = problem.firstOption[op]; option < problem.firstOption[op + 1]; option++) {
                least = Math.min(least, problem.optionWork[option]);
                cheapest = Math.min(cheapest, problem.processingEnergy(option));
                tick = divisor(tick, problem.optionWork[option]);
            }
            work += (double) least / problem.operations;
            energy += cheapest / problem.operations;
        }
        for (int from = 0; from < problem.machines; from++) {
            for (int to = 0; to < problem.machines; to++) {
                tick = divisor(tick, problem.travelTime(from, to));
                transport += problem.travelEnergy(from, to) / 2 / problem.machines / problem.machines;
            }
        }
        tick = Math.max(1, tick);
        return new Scales(
                Math.max((double) tick, work), energy + transport > 0 ? energy + transport : 1, transport, tick);
    }

    /** kWh per millisecond of a typical operation: the natural price of time. */
    public double power() {
        return energy / work;
    }

    /** The nearest whole number of ticks, in milliseconds. */
    public long onTick(double time) {
        return Math.round(time / (double) tick) * tick;
    }

    static long divisor(long a, long b) {
        return b == 0 ? a : divisor(b, a % b);
    }
}
