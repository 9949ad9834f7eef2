package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.construction.Scales;
import dev.wolfpack.engine.flat.Coding;
import dev.wolfpack.engine.flat.FlatProblem;
import dev.wolfpack.engine.flat.Timetable;
import java.util.Set;

/** One searcher: simulated annealing on one timetable, toward one hunt's target. Nothing here allocates. */
final class Wolf {
    /** Evaluations between changes of temperature and price, and between looks at the clock. */
    static final int STRIDE = 64;
    /** This many moves that their estimate rules out cost about as much as one evaluation, and count as one. */
    private static final int GLANCES_PER_EVALUATION = 16;

    private static double SIEGE = Tune.p("siege", 0.5);
    private static double IDLESIEGE = Tune.p("idlesiege", 0.4);
    private static double TRADE = Tune.p("trade", 0.25);
    private static double ROUTE = Tune.p("route", 0.2);
    private static double SHIFT = Tune.p("shift", 0.02);
    private static double LINGER = Tune.p("linger", 0.01);
    private static double RISE = Tune.p("rise", 0.01);
    private static double FALL = Tune.p("fall", 0.008);
    private static double SORT = Tune.p("sort", 2);
    private static double SP = Tune.p("sp", 1);
    private static double SG = Tune.p("sg", 3);
    static final long[] tried = new long[6], timed = new long[6], kept = new long[6], changed = new long[6];
    private int kind;

    final Timetable timetable;

    private final FlatProblem problem;
    private final Scales scales;
    private final Dice dice;
    private final Finds finds;
    private final Stakes stakes = new Stakes();
    private final Wandering wandering;
    private final Rerouting rerouting;
    private final Siege siege;
    private final Leader here;
    private final boolean wanders;
    private final boolean reroutes;
    private final boolean besieges;
    private final double pinPrice;
    private final double usualStandbyPrice;
    private Hunt hunt = new Hunt(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    private double cooling;
    private double capPrice;
    private double cost;
    private double standby;
    private boolean overCap;
    private int untilSort;

    Wolf(FlatProblem problem, Scales scales, Set<Behaviour> behaviours, Finds finds, Dice dice) {
        this.problem = problem;
        this.scales = scales;
        this.finds = finds;
        this.dice = dice;
        timetable = new Timetable(problem, behaviours.contains(Behaviour.STANDBY_TIMING));
        Slots slots = new Slots(timetable, stakes, dice);
        wandering = new Wandering(timetable, stakes, slots, dice);
        rerouting = new Rerouting(timetable, stakes, slots, dice);
        siege = new Siege(timetable, dice);
        here = new Leader(timetable.arrangement.coding);
        wanders = behaviours.contains(Behaviour.WANDERING);
        reroutes = behaviours.contains(Behaviour.REROUTING);
        besieges = behaviours.contains(Behaviour.SIEGE);
        pinPrice = 1e4 * scales.power();
        usualStandbyPrice = SP * java.util.Arrays.stream(problem.standbyRate).average().orElse(0);
    }

    void begin(Hunt next, Coding from) {
        hunt = next;
        timetable.load(from, hunt.isCalm(), problem.now + hunt.cap());
        stakes.temperature = hunt.heat();
        stakes.standbyPrice = usualStandbyPrice + hunt.disruptionPrice() / scales.work();
        cooling = StrictMath.pow(hunt.chill() / hunt.heat(), (double) STRIDE / Math.max(STRIDE, hunt.length()));
        capPrice = hunt.capPrice();
        untilSort = 0;
        reprice(capPrice, 0);
        settle();
    }

    void stride(int evaluations) {
        if (untilSort <= 0) {
            timetable.arrangement.sortBy(timetable.earliest.start, timetable.deadlines.start, hunt.isCalm() ? 0 : dice.nextInt(5));
            untilSort = (int) (SORT * problem.operations);
        }
        untilSort -= evaluations;
        for (int glances = evaluations * GLANCES_PER_EVALUATION; glances > 0; glances--) {
            stakes.allowed = stakes.temperature * dice.luck();
            boolean moved = move();
            tried[kind]++;
            if (moved) {
                timed[kind]++;
                judge();
                glances -= GLANCES_PER_EVALUATION - 1;
            }
        }
        stakes.temperature *= cooling;
        // The price of the cap swings so that the wolf keeps crossing it, which is where the front lies.
        double pace = Math.min(10, 1e5 / hunt.length());
        double price = overCap ? capPrice * (1 + RISE * pace) : capPrice / (1 + FALL * pace);
        reprice(Math.max(hunt.capPrice() / 30, Math.min(hunt.mostCapPrice(), price)), keptOverCap);
    }

    private long keptOverCap;

    private void reprice(double price, long over) {
        cost += (price - capPrice) * over;
        stakes.penalty += (price - capPrice) * over;
        capPrice = price;
        stakes.harmPrice = problem.hasDueDates ? Math.min(price, hunt.tardinessPrice()) : price;
    }

    private boolean move() {
        boolean besieging = besieges && dice.chance(stakes.penalty > 0 ? SIEGE : IDLESIEGE);
        int op = besieging ? siege.target(hunt, stakes.penalty > 0) : timetable.arrangement.sequence[hunt.firstPlace() + dice.nextInt(hunt.places())];
        double draw = dice.nextDouble();
        if (draw < ROUTE) {
            kind = 0;
            return reroutes && rerouting.reroute(op, wandering.mostGain(op, -1));
        }
        if (draw < ROUTE + SHIFT) {
            kind = 1;
            return reroutes && rerouting.shift(op);
        }
        if (draw < ROUTE + SHIFT + LINGER) {
            kind = 2;
            return timetable.isDelaying() && wandering.linger(op, scales.work(), scales.tick());
        }
        if (!wanders && !besieging) {
            return false;
        }
        kind = draw < ROUTE + SHIFT + LINGER + TRADE ? 3 : besieging ? 5 : 4;
        return kind == 3 ? wandering.trade(op) : wandering.relocate(op);
    }

    private void judge() {
        double limit = cost + stakes.allowed;
        double hopedStandby = Math.max(0, standby - SG * usualStandbyPrice * scales.work());
        double spare = limit - timetable.busyEnergy() - hopedStandby;
        if (spare >= 0 && timetable.timeForward((long) Math.min(FlatProblem.FAR, spare / stakes.harmPrice))) {
            double withoutStandby = timetable.busyEnergy() + penalty();
            if (withoutStandby + hopedStandby <= limit) {
                timetable.timeBackward();
                if (withoutStandby + timetable.standbyEnergy() <= limit) {
                    timetable.keep();
                    kept[kind]++;
                    double was = cost;
                    settle();
                    if (Math.abs(was - cost) > 1e-9) changed[kind]++;
                    return;
                }
            }
        }
        timetable.undo();
    }

    private void settle() {
        here.measure(timetable);
        stakes.penalty = penalty();
        standby = timetable.standbyEnergy();
        cost = here.energy + stakes.penalty;
        keptOverCap = timetable.overCap();
        overCap = keptOverCap > 0;
        finds.offer(here, hunt);
    }

    private double penalty() {
        return capPrice * timetable.overCap()
                + hunt.tardinessPrice() * timetable.earliest.tardiness()
                + hunt.disruptionPrice() * timetable.earliest.disruption()
                + pinPrice * timetable.earliest.pinSlip();
    }
}
