package dev.wolfpack.engine.planning;

import dev.wolfpack.engine.problem.Calendar;
import dev.wolfpack.engine.shop.Plant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** One machine's time, told apart into closed, down, busy and free. */
final class MachineTime {
    private final Plant plant;
    private final String machine;
    private final long earliest;
    private final Calendar hours;
    private final Calendar open;
    /** By the start of each busy spell: its end, and the busy open time before it. */
    private final NavigableMap<Long, Spell> spells = new TreeMap<>();

    private record Spell(long end, long busyBefore) {}

    /** Nothing before {@code earliest} is counted. */
    MachineTime(Plant plant, String machine, long earliest, List<ScheduledOperation> operations) {
        this.plant = plant;
        this.machine = machine;
        this.earliest = earliest;
        hours = plant.workingHours(machine, earliest);
        open = plant.calendar(machine, earliest);
        List<ScheduledOperation> inOrder = new ArrayList<>(operations);
        inOrder.sort(Comparator.comparingLong(ScheduledOperation::setupStart));
        long busy = 0;
        long free = earliest;
        for (ScheduledOperation operation : inOrder) {
            long from = Math.max(free, operation.setupStart());
            if (operation.end() > from) {
                spells.put(from, new Spell(operation.end(), busy));
                busy += open.openBetween(from, operation.end());
                free = operation.end();
            }
        }
    }

    /**
     * What held an operation up between its arrival and its end. Closed hours count only as far as they would have
     * in an empty shop: a night spent behind other orders is the queue's doing.
     */
    Map<Wait.Kind, Long> waits(long arrived, ScheduledOperation operation, boolean pausable) {
        long start = Math.max(earliest, operation.start());
        long end = Math.max(start, operation.end());
        long arrival = Math.min(start, Math.max(earliest, arrived));
        long work = plant.everCompletes(machine, operation.work()) ? operation.work() : 0;
        boolean mayPause = pausable || work > hours.longestOpening();
        long onShift = Math.min(start, hours.earliestStart(arrival, work, mayPause));
        long working = Math.min(start, open.earliestStart(arrival, work, mayPause));
        long endOnShift = Math.min(end, hours.end(start, work));
        long endWorking = Math.min(end, open.end(start, work));

        double shiftTime = hours.openBetween(working, start);
        long openTime = open.openBetween(working, start);
        long busy = busyUntil(start) - busyUntil(working);
        double stretch = shiftTime == 0 ? 0 : (start - working) / shiftTime;

        Map<Wait.Kind, Long> waits = new EnumMap<>(Wait.Kind.class);
        waits.put(Wait.Kind.QUEUE, Math.round(stretch * busy));
        waits.put(
                Wait.Kind.DOWNTIME,
                (working - onShift) + (endWorking - endOnShift) + Math.round(stretch * (shiftTime - openTime)));
        waits.put(Wait.Kind.CLOSED_HOURS, (onShift - arrival) + Math.max(0, endOnShift - start - work));
        waits.put(Wait.Kind.NOT_STARTED, Math.round(stretch * (openTime - busy)));
        waits.put(Wait.Kind.SLOW_WORK, end - endWorking);
        return waits;
    }

    private long busyUntil(long time) {
        Map.Entry<Long, Spell> spell = spells.floorEntry(time);
        return spell == null
                ? 0
                : spell.getValue().busyBefore()
                        + open.openBetween(
                                spell.getKey(), Math.min(time, spell.getValue().end()));
    }
}
