package dev.wolfpack.engine.pack;

import dev.wolfpack.engine.construction.Scales;
import dev.wolfpack.engine.flat.Coding;
import dev.wolfpack.engine.flat.FlatProblem;
import dev.wolfpack.engine.flat.Prices;
import dev.wolfpack.engine.flat.Timetable;
import java.util.Arrays;
import java.util.Set;

/** One searcher: simulated annealing on one timetable, toward one hunt's target. Its moves allocate nothing. */
final class Wolf {
    /** Evaluations between changes of temperature and price, and between looks at the clock. */
    static final int STRIDE = 64;
    /** This many moves that their estimate rules out cost about as much as one evaluation, and count as one. */
    private static final int GLANCES_PER_EVALUATION = 16;
    /** The usual window, in operations. A shop of under twice as many is searched whole. */
    private static final int WINDOW = 260;
    /** The standby that one move might save, in typical operations' time. */
    private static final double HOPED_STANDBY_GAIN = 3;

    private final FlatProblem problem;
    private final Scales scales;
    private final Timetable timetable;
    private final Dice dice;
    private final Finds finds;
    private final Stakes stakes = new Stakes();
    private final Prices prices = new Prices();
    private final Moves moves;
    private final Leader here;
    private final double usualStandbyRate;
    private Hunt hunt = Hunt.NONE;
    private double cooling;
    private double cost;
    private double standby;
    private long overCap;
    private int untilRefocus;

    Wolf(FlatProblem problem, Scales scales, Set<Behaviour> behaviours, Finds finds, Dice dice) {
        this.problem = problem;
        this.scales = scales;
        this.finds = finds;
        this.dice = dice;
        timetable = new Timetable(problem, behaviours.contains(Behaviour.STANDBY_TIMING));
        moves = new Moves(timetable, scales, stakes, behaviours, dice);
        here = new Leader(timetable.arrangement.coding);
        usualStandbyRate = Arrays.stream(problem.standbyRate).average().orElse(0);
        prices.pinSlip = 1e4 * scales.power();
        prices.trustedGain = (long) (0.15 * scales.work());
    }

    /** Where the wolf stands. It changes with every move. */
    Coding position() {
        return here.coding;
    }

    void begin(Hunt next, Coding from) {
        hunt = next;
        timetable.load(from, hunt.isCalm(), problem.now + hunt.cap());
        moves.prepare(hunt);
        stakes.temperature = hunt.heat();
        stakes.standbyPrice = usualStandbyRate + hunt.disruptionPrice() / scales.work();
        prices.tardiness = hunt.tardinessPrice();
        cooling = StrictMath.pow(hunt.chill() / hunt.heat(), (double) STRIDE / Math.max(STRIDE, hunt.length()));
        untilRefocus = 0;
        priceCapAt(hunt.capPrice());
        settle();
    }

    void stride(int evaluations) {
        if (untilRefocus <= 0) {
            refocus();
        }
        untilRefocus -= evaluations;
        for (int glances = evaluations * GLANCES_PER_EVALUATION; glances > 0; glances--) {
            // The luck is drawn before the move, so that most moves can be ruled out without timing them.
            stakes.allowed = stakes.temperature * dice.luck();
            if (moves.open()) {
                judge();
                glances -= GLANCES_PER_EVALUATION - 1;
            }
        }
        stakes.temperature *= cooling;
        // The cap's price swings so that the wolf keeps crossing the cap, which is where the front lies.
        double pace = Math.min(0.3, 3000.0 / hunt.length());
        double price = overCap > 0 ? prices.overCap * (1 + pace) : prices.overCap / (1 + pace / 2);
        priceCapAt(Math.max(hunt.capPrice() / 30, Math.min(hunt.mostCapPrice(), price)));
    }

    /** Leaves the window, so that what was gained in it is known exactly and can be found. */
    void surface() {
        if (!timetable.window.isWhole()) {
            timetable.timeAll();
            settle();
            untilRefocus = 0;
        }
        assert CrossCheck.agrees(timetable, here);
    }

    private void refocus() {
        int count = problem.operations;
        int quarters = hunt.isCalm() ? 0 : dice.nextInt(5);
        if (count < 2 * WINDOW) {
            timetable.sort(quarters, 0, count);
            untilRefocus = count / 2;
        } else {
            surface();
            int places = (int) (WINDOW * dice.logUniform(0.5, 2));
            // Drawn past both ends, or the first and last operations would rarely be in a window.
            int first = Math.max(0, Math.min(count - places, dice.nextInt(count + places / 2) - places * 3 / 4));
            timetable.sort(0, Math.max(0, first - places), Math.min(count, first + 2 * places));
            timetable.sort(quarters, first, first + places);
            prices.spillHarm = 5 * Math.max(prices.overCap, problem.hasDueDates ? prices.tardiness : 0);
            prices.spillStandby = stakes.standbyPrice / 2;
            timetable.focus(first, first + places, prices);
            untilRefocus = 4 * places;
        }
        moves.forget();
    }

    private void priceCapAt(double price) {
        cost += (price - prices.overCap) * overCap;
        stakes.penalty += (price - prices.overCap) * overCap;
        prices.overCap = price;
        stakes.harmPrice = problem.hasDueDates ? Math.min(price, prices.tardiness) : price;
    }

    /** Keeps or undoes the open move, giving up at the first stage that shows it to be too dear. */
    private void judge() {
        double limit = cost + stakes.allowed;
        double hopedStandby = Math.max(0, standby - HOPED_STANDBY_GAIN * usualStandbyRate * scales.work());
        double spare = limit - timetable.busyEnergy() - hopedStandby - Math.min(0, timetable.window.spill());
        if (spare >= 0 && timetable.timeForward((long) Math.min(1e17, spare / stakes.harmPrice))) {
            double withoutStandby = timetable.busyEnergy() + penalty() + timetable.window.spill();
            if (withoutStandby + hopedStandby <= limit) {
                timetable.timeBackward();
                if (withoutStandby + timetable.standbyEnergy() <= limit) {
                    timetable.keep();
                    settle();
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
        overCap = timetable.overCap();
        cost = here.energy + stakes.penalty + timetable.window.spill();
        if (timetable.window.isWhole()) {
            finds.offer(here, hunt);
        }
    }

    private double penalty() {
        return prices.overCap * timetable.overCap()
                + prices.tardiness * timetable.earliest.tardiness()
                + prices.pinSlip * timetable.earliest.pinSlip()
                + hunt.disruptionPrice() * timetable.earliest.disruption();
    }
}
