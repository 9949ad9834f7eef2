package dev.wolfpack.engine.problem;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A calendar unrolled up to a horizon: sorted windows that never touch, indexed by time. */
final class OpenWindows {
    /** Beyond any real time, yet safe to add and subtract. */
    static final long FAR = Long.MAX_VALUE / 8;

    private static final int BUCKET_BITS = 23;
    private static final int MOST_BUCKETS = 1 << 16;
    private static final long DAY = 86_400_000L;

    final long[] opens;
    final long[] closes;
    /** The open time that has passed when each window opens. */
    final long[] openBefore;
    /** Answers are exact up to here. The table pretends to be open from here on, so that walks end. */
    final long horizon;

    private final long origin;
    private final int[] firstInBucket;

    OpenWindows(ZoneId zone, List<Shift> shifts, List<Interval> closures, long origin, long until) {
        this.origin = origin;
        horizon = shifts.isEmpty() ? FAR : until;
        List<Interval> all = new ArrayList<>();
        all.add(new Interval(-FAR, origin));
        all.addAll(without(
                shifts.isEmpty() ? List.of(new Interval(origin, FAR)) : unroll(zone, shifts, origin, until),
                merged(closures)));
        all.add(new Interval(horizon, 2 * FAR));
        List<Interval> windows = merged(all);
        opens = windows.stream().mapToLong(Interval::from).toArray();
        closes = windows.stream().mapToLong(Interval::to).toArray();
        openBefore = new long[opens.length];
        for (int w = 1; w < opens.length; w++) {
            openBefore[w] = openBefore[w - 1] + closes[w - 1] - opens[w - 1];
        }
        long indexed = Math.max(0, opens[opens.length - 1] - origin);
        firstInBucket = new int[(int) Math.min(MOST_BUCKETS, (indexed >> BUCKET_BITS) + 1)];
        for (int bucket = 1, w = 0; bucket < firstInBucket.length; bucket++) {
            while (closes[w] <= origin + ((long) bucket << BUCKET_BITS)) {
                w++;
            }
            firstInBucket[bucket] = w;
        }
    }

    /** The first window that closes after {@code time}. */
    int at(long time) {
        int w = firstInBucket[(int) Math.max(0, Math.min(firstInBucket.length - 1, (time - origin) >> BUCKET_BITS))];
        while (closes[w] <= time) {
            w++;
        }
        return w;
    }

    /** The shifts as instants. Wall-clock times hold, so a daylight-saving night is shorter or longer. */
    static List<Interval> unroll(ZoneId zone, List<Shift> shifts, long from, long until) {
        List<Interval> open = new ArrayList<>();
        LocalDate last = LocalDate.ofInstant(Instant.ofEpochMilli(until + DAY), zone);
        LocalDate day = LocalDate.ofInstant(Instant.ofEpochMilli(from - 2 * DAY), zone);
        for (; !day.isAfter(last); day = day.plusDays(1)) {
            for (Shift shift : shifts) {
                if (shift.day() == day.getDayOfWeek()) {
                    LocalDate endDay = shift.to().isAfter(shift.from()) ? day : day.plusDays(1);
                    open.add(new Interval(
                            day.atTime(shift.from()).atZone(zone).toInstant().toEpochMilli(),
                            endDay.atTime(shift.to()).atZone(zone).toInstant().toEpochMilli()));
                }
            }
        }
        return merged(open);
    }

    private static List<Interval> merged(List<Interval> intervals) {
        List<Interval> sorted = new ArrayList<>(intervals);
        sorted.removeIf(interval -> interval.to() <= interval.from());
        sorted.sort(Comparator.comparingLong(Interval::from));
        List<Interval> merged = new ArrayList<>();
        for (Interval next : sorted) {
            int last = merged.size() - 1;
            if (last >= 0 && next.from() <= merged.get(last).to()) {
                Interval before = merged.get(last);
                merged.set(last, new Interval(before.from(), Math.max(before.to(), next.to())));
            } else {
                merged.add(next);
            }
        }
        return merged;
    }

    private static List<Interval> without(List<Interval> open, List<Interval> closed) {
        List<Interval> left = new ArrayList<>();
        int first = 0;
        for (Interval window : open) {
            while (first < closed.size() && closed.get(first).to() <= window.from()) {
                first++;
            }
            long from = window.from();
            for (int c = first; c < closed.size() && closed.get(c).from() < window.to(); c++) {
                left.add(new Interval(from, closed.get(c).from()));
                from = Math.min(FAR, closed.get(c).to());
            }
            left.add(new Interval(from, window.to()));
        }
        return left;
    }
}
