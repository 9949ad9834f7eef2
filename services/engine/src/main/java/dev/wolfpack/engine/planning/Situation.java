package dev.wolfpack.engine.planning;

import dev.wolfpack.engine.problem.Operation;
import dev.wolfpack.engine.problem.Plan;
import dev.wolfpack.engine.problem.Problem;
import dev.wolfpack.engine.problem.Released;
import dev.wolfpack.engine.problem.Scorer;
import dev.wolfpack.engine.problem.Solution;
import dev.wolfpack.engine.problem.Validator;
import dev.wolfpack.engine.search.Repair;
import dev.wolfpack.engine.shop.Forecast;
import dev.wolfpack.engine.shop.Placement;
import dev.wolfpack.engine.shop.Snapshot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A snapshot as a problem, with its minimal repair and with what no other plan may move. */
final class Situation {
    private final Forecast forecast;
    private final OpenWork work;
    private final Translation translation;
    private final List<BegunSetup> setups;
    private final Set<Integer> held = new TreeSet<>();
    private final Problem problem;
    private final Solution repair;

    /** The frozen horizon spares the operations in {@code thawed}. */
    Situation(Snapshot snapshot, long planFrom, Set<StepId> thawed) {
        forecast = new Forecast(snapshot, planFrom);
        work = new OpenWork(forecast);
        translation = new Translation(forecast, work);
        Problem free = translation.problem();
        setups = BegunSetup.in(forecast, translation.tasks(), free);
        Plan plan = repairKeepingSetups(free);
        // Work is held at its repaired times, not its released ones, so that the holds can always be kept.
        Revision revision = new Revision(free);
        for (BegunSetup setup : setups) {
            revision.setUpUntil(setup.machine(), plan.start(setup.operation()));
            revision.addProcessing(setup.kwhLeft(free));
            held.add(setup.operation());
        }
        IntStream.range(0, plan.size())
                .filter(op -> isFrozen(free, plan, op)
                        && !thawed.contains(tasks().get(op).id()))
                .forEach(held::add);
        held.forEach(op -> revision.hold(op, plan));
        problem = revision.problem();
        Solution mended = Solution.validated(problem, plan);
        repair = freezes() && mended.score().moved() > 0 ? calmerOf(mended, Repair.of(problem)) : mended;
    }

    private boolean freezes() {
        return forecast.plant().settings().frozenHorizon() > 0;
    }

    /** Frozen work has slid. Now that it is held, the work behind it may give up its place where that is calmer. */
    private Solution calmerOf(Solution slid, Solution other) {
        return other.score().disruption() < slid.score().disruption() && keepsPromises(other, slid) ? other : slid;
    }

    Forecast forecast() {
        return forecast;
    }

    List<Task> tasks() {
        return translation.tasks();
    }

    List<Unscheduled> unscheduled() {
        return work.unscheduled();
    }

    Problem problem() {
        return problem;
    }

    Solution repair() {
        return repair;
    }

    boolean isPinned(int op) {
        return held.contains(op) || tasks().get(op).pin() != null;
    }

    /** Whether there is anything for a search to decide. */
    boolean leavesAChoice() {
        return IntStream.range(0, problem.operationCount())
                .anyMatch(op -> problem.operation(op).pinnedStart() == null);
    }

    /** Whether a solution leaves held work where it is, and keeps the planners' pins no worse than the repair. */
    boolean allows(Solution solution) {
        return keepsPromises(solution, repair);
    }

    private boolean keepsPromises(Solution solution, Solution model) {
        // Work of no length could slip in between a begun setup and its operation.
        List<List<Integer>> queues = setups.isEmpty()
                ? List.of()
                : solution.plan().queues(problem.machines().size());
        return solution.score().pinSlip() <= model.score().pinSlip()
                && setups.stream().allMatch(setup -> setup.isUsedBy(solution.plan(), queues))
                && held.stream()
                        .allMatch(
                                op -> solution.plan().start(op) == model.plan().start(op));
    }

    List<Placement> placements(Solution solution) {
        List<Placement> placements = translation.placements(solution.plan());
        for (BegunSetup setup : setups) {
            Placement op = placements.get(setup.operation());
            placements.set(
                    setup.operation(),
                    new Placement(op.order(), op.step(), op.machine(), setup.start(), op.start(), op.end()));
        }
        return placements;
    }

    /** A front's solution as it can be carried out now: unchanged if it still holds, and else repaired. */
    Solution retimed(Front.Offer offer) {
        Map<StepId, Placement> wanted = new HashMap<>();
        offer.placements().forEach(placement -> wanted.put(StepId.of(placement), placement));
        Solution unchanged = ifItHolds(problem, wanted::get);
        if (unchanged != null && allows(unchanged)) {
            return unchanged;
        }
        Revision aimed = new Revision(problem);
        for (int op = 0; op < problem.operationCount(); op++) {
            Placement placement = wanted.get(tasks().get(op).id());
            if (placement != null) {
                aimed.aim(op, new Released(translation.indexOf(placement.machine()), placement.start()));
            }
        }
        Solution solution =
                Solution.validated(problem, Repair.of(aimed.problem()).plan());
        return allows(solution) ? solution : repair;
    }

    /** A begun setup counts only if its operation follows it. Each one that does not is dropped, and made again. */
    private Plan repairKeepingSetups(Problem free) {
        while (true) {
            Revision revision = new Revision(free);
            setups.forEach(setup -> revision.setUpUntil(setup.machine(), setup.end()));
            Plan plan = leastChanged(revision.problem());
            List<List<Integer>> queues = plan.queues(free.machines().size());
            if (!setups.removeIf(setup -> !setup.isUsedBy(plan, queues))) {
                return plan;
            }
        }
    }

    /** A released plan that still holds is left alone, unless a repair keeps the pins better. */
    private Plan leastChanged(Problem revised) {
        Solution released = ifItHolds(revised, id -> forecast.released(id.order(), id.step()));
        if (released != null && released.score().pinSlip() == 0) {
            return released.plan();
        }
        Solution repaired = freezes() ? Repair.bySliding(revised) : Repair.of(revised);
        return released != null
                        && released.score().pinSlip() <= repaired.score().pinSlip()
                ? released.plan()
                : repaired.plan();
    }

    /** These placements as a solution, if they cover the problem and break none of its rules. */
    private @Nullable Solution ifItHolds(Problem rules, Function<StepId, @Nullable Placement> placementOf) {
        int size = rules.operationCount();
        int[] machine = new int[size];
        long[] setupStart = new long[size];
        long[] start = new long[size];
        long[] end = new long[size];
        for (int op = 0; op < size; op++) {
            Placement placement = placementOf.apply(tasks().get(op).id());
            if (placement == null) {
                return null;
            }
            machine[op] = translation.indexOf(placement.machine());
            setupStart[op] = placement.setupStart();
            start[op] = placement.start();
            end[op] = placement.end();
        }
        setups.forEach(setup -> setupStart[setup.operation()] = start[setup.operation()]);
        Plan plan = new Plan(machine, setupStart, start, end);
        return Validator.faults(rules, plan).isEmpty() ? new Solution(plan, Scorer.score(rules, plan)) : null;
    }

    /** Work that an event has pushed out of the horizon, or off its machine, is free again. */
    private boolean isFrozen(Problem free, Plan plan, int op) {
        Operation operation = free.operation(op);
        Released released = operation.released();
        long horizon = forecast.plant().settings().frozenHorizon();
        // Dropping an option of no length would give the operation a family, and with it a setup.
        boolean keepsFamily = operation.workOn(plan.machine(op)) == 0
                || operation.options().stream().allMatch(option -> option.work() > 0);
        return released != null
                && released.machine() == plan.machine(op)
                && Math.max(released.start(), plan.start(op)) < free.now() + horizon
                && keepsFamily;
    }
}
