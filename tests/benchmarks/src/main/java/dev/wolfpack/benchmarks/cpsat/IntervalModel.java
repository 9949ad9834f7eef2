package dev.wolfpack.benchmarks.cpsat;

import static dev.wolfpack.engine.problem.Energy.HOUR;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Plan;
import dev.wolfpack.engine.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * The paper's model for CP-SAT, in whole hours and hundredths of a kWh, with standby between operations. Each variable
 * is hinted with its value in a given plan as it is made.
 */
final class IntervalModel {
    private final CpModel model = new CpModel();
    private final LinearExprBuilder energy = LinearExpr.newBuilder();
    private final Problem problem;
    private final Plan hint;
    private final long horizon;
    private final List<IntVar> starts = new ArrayList<>();
    private final List<IntVar> ends = new ArrayList<>();
    private final List<List<Use>> byOperation = new ArrayList<>();
    private final IntVar makespan;

    /** One operation on one eligible machine. */
    private record Use(int operation, int machine, long hours, BoolVar chosen) {}

    /** @param horizon no operation ends later; the hint must keep it too */
    IntervalModel(Problem problem, Plan hint, long horizon) {
        this.problem = problem;
        this.hint = hint;
        this.horizon = horizon;
        makespan =
                hours(IntStream.range(0, hint.size()).mapToLong(hint::end).max().orElseThrow());
        for (int op = 0; op < problem.operationCount(); op++) {
            addOperation(op);
            if (op > problem.firstOperation(problem.orderOf(op))) {
                addTransport(op - 1, op);
            }
        }
        for (int machine = 0; machine < problem.machines().size(); machine++) {
            addMachine(machine);
        }
    }

    CpModel minimising(Criterion criterion) {
        model.minimize(criterion == Criterion.MAKESPAN ? makespan : energy);
        return model;
    }

    Plan plan(CpSolverSolutionCallback solution) {
        int[] machines = byOperation.stream()
                .flatMap(List::stream)
                .filter(use -> solution.booleanValue(use.chosen()))
                .mapToInt(Use::machine)
                .toArray();
        long[] start =
                starts.stream().mapToLong(time -> solution.value(time) * HOUR).toArray();
        return new Plan(
                machines,
                start,
                start,
                ends.stream().mapToLong(time -> solution.value(time) * HOUR).toArray());
    }

    private void addOperation(int op) {
        List<Use> uses = problem.operation(op).options().stream()
                .map(option ->
                        new Use(op, option.machine(), option.work() / HOUR, flag(hint.machine(op) == option.machine())))
                .toList();
        byOperation.add(uses);
        starts.add(hours(hint.start(op)));
        ends.add(hours(hint.end(op)));
        model.addExactlyOne(uses.stream().<Literal>map(Use::chosen).toList());
        model.addEquality(sum(uses, Use::hours).add(starts.get(op)), ends.get(op));
        model.addLessOrEqual(ends.get(op), makespan);
        energy.add(sum(
                uses,
                use -> use.hours()
                        * hundredths(problem.machines().get(use.machine()).processingKw())));
    }

    /** A flag for each pair of machines, tied to both choices as a flow, which gives a tight linear relaxation. */
    private void addTransport(int before, int after) {
        List<Use> arrivals = byOperation.get(after);
        List<LinearExprBuilder> arriving =
                arrivals.stream().map(use -> LinearExpr.newBuilder()).toList();
        LinearExprBuilder arrival = LinearExpr.newBuilder().add(ends.get(before));
        for (Use from : byOperation.get(before)) {
            LinearExprBuilder leaving = LinearExpr.newBuilder();
            for (int index = 0; index < arrivals.size(); index++) {
                int to = arrivals.get(index).machine();
                BoolVar leg = flag(hint.machine(before) == from.machine() && hint.machine(after) == to);
                leaving.add(leg);
                arriving.get(index).add(leg);
                arrival.addTerm(leg, problem.transport().millis(from.machine(), to) / HOUR);
                energy.addTerm(leg, hundredths(problem.transport().kwh(from.machine(), to)));
            }
            model.addEquality(leaving, from.chosen());
        }
        for (int index = 0; index < arrivals.size(); index++) {
            model.addEquality(arriving.get(index), arrivals.get(index).chosen());
        }
        model.addLessOrEqual(arrival, starts.get(after));
    }

    private void addMachine(int machine) {
        List<Use> uses = byOperation.stream()
                .flatMap(List::stream)
                .filter(use -> use.machine() == machine)
                .toList();
        int[] hinted = IntStream.range(0, hint.size())
                .filter(op -> hint.machine(op) == machine)
                .toArray();
        long hintedOn = Arrays.stream(hinted).mapToLong(hint::start).min().orElse(0);
        long hintedOff = Arrays.stream(hinted).mapToLong(hint::end).max().orElse(0);
        IntVar on = hours(hintedOn);
        IntVar off = hours(hintedOff);
        IntVar idle = hours(hintedOff
                - hintedOn
                - Arrays.stream(hinted)
                        .mapToLong(op -> hint.end(op) - hint.start(op))
                        .sum());
        List<IntervalVar> intervals = new ArrayList<>();
        for (Use use : uses) {
            intervals.add(
                    model.newOptionalFixedSizeIntervalVar(starts.get(use.operation()), use.hours(), use.chosen(), ""));
            model.addLessOrEqual(on, starts.get(use.operation())).onlyEnforceIf(use.chosen());
            model.addGreaterOrEqual(off, ends.get(use.operation())).onlyEnforceIf(use.chosen());
        }
        model.addNoOverlap(intervals);
        model.addEquality(sum(uses, Use::hours).add(on).add(idle), off);
        model.addLessOrEqual(off, makespan);
        energy.addTerm(idle, hundredths(problem.machines().get(machine).standbyKw()));
    }

    private static LinearExprBuilder sum(List<Use> uses, ToLongFunction<Use> amount) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        uses.forEach(use -> sum.addTerm(use.chosen(), amount.applyAsLong(use)));
        return sum;
    }

    private IntVar hours(long hintedMillis) {
        IntVar variable = model.newIntVar(0, horizon, "");
        model.addHint(variable, hintedMillis / HOUR);
        return variable;
    }

    private BoolVar flag(boolean hinted) {
        BoolVar variable = model.newBoolVar("");
        model.addHint(variable, hinted);
        return variable;
    }

    private static long hundredths(double amount) {
        return Math.round(100 * amount);
    }
}
