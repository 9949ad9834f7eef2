package dev.wolfpack.engine.shop.event;

import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.StandbyRule;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * How a shop keeps time and how calm its plans are. Durations are milliseconds.
 *
 * @param zone the zone of shifts and holidays
 * @param holidays whole local days on which every machine is closed
 * @param objectives some of makespan, energy and tardiness; tardiness counts only while an order has a due date
 * @param frozenHorizon what the released plan starts this soon keeps its machine and, if it can, its start
 * @param leadTime on the wall clock, how far ahead of the present a new plan takes effect
 * @param minimumGain the weighted relative gain, 0.02 for 2%, that is worth replacing the released plan
 * @param defaultWeights used until priorities give weights; empty means the built-in weights and limits
 */
public record ShopSettings(
        Clock clock,
        ProgressMode progress,
        ZoneId zone,
        List<LocalDate> holidays,
        StandbyRule standbyRule,
        Set<Criterion> objectives,
        long frozenHorizon,
        long leadTime,
        double minimumGain,
        Map<Criterion, Double> defaultWeights) {

    /** What moves the shop's present. */
    public enum Clock {
        WALL,
        EVENTS
    }

    /** Whether the released plan is taken as carried out, or only what the plant reports. */
    public enum ProgressMode {
        ASSUMED,
        REPORTED
    }

    /** The settings of a shop that was never configured. */
    public static final ShopSettings DEFAULTS = new ShopSettings(
            Clock.WALL,
            ProgressMode.ASSUMED,
            ZoneId.of("UTC"),
            List.of(),
            StandbyRule.BETWEEN_OPERATIONS,
            Set.of(Criterion.MAKESPAN, Criterion.ENERGY, Criterion.TARDINESS),
            0,
            60_000,
            0.02,
            Map.of());

    public ShopSettings {
        holidays = List.copyOf(holidays);
        objectives = Collections.unmodifiableSet(new TreeSet<>(objectives));
        defaultWeights = Collections.unmodifiableMap(new TreeMap<>(defaultWeights));
    }

    /** When a plan made at {@code present} takes effect: the lead time later, rounded up to at most a minute. */
    public long planFrom(long present) {
        if (clock == Clock.EVENTS || leadTime == 0) {
            return present;
        }
        long unit = Math.min(leadTime, 60_000);
        return Math.floorDiv(present + leadTime + unit - 1, unit) * unit;
    }

    public ShopSettings withClock(Clock value) {
        return new ShopSettings(
                value,
                progress,
                zone,
                holidays,
                standbyRule,
                objectives,
                frozenHorizon,
                leadTime,
                minimumGain,
                defaultWeights);
    }

    public ShopSettings withProgress(ProgressMode value) {
        return new ShopSettings(
                clock,
                value,
                zone,
                holidays,
                standbyRule,
                objectives,
                frozenHorizon,
                leadTime,
                minimumGain,
                defaultWeights);
    }

    public ShopSettings withZone(ZoneId value) {
        return new ShopSettings(
                clock,
                progress,
                value,
                holidays,
                standbyRule,
                objectives,
                frozenHorizon,
                leadTime,
                minimumGain,
                defaultWeights);
    }

    public ShopSettings withHolidays(List<LocalDate> value) {
        return new ShopSettings(
                clock,
                progress,
                zone,
                value,
                standbyRule,
                objectives,
                frozenHorizon,
                leadTime,
                minimumGain,
                defaultWeights);
    }

    public ShopSettings withStandbyRule(StandbyRule value) {
        return new ShopSettings(
                clock,
                progress,
                zone,
                holidays,
                value,
                objectives,
                frozenHorizon,
                leadTime,
                minimumGain,
                defaultWeights);
    }

    public ShopSettings withObjectives(Set<Criterion> value) {
        return new ShopSettings(
                clock,
                progress,
                zone,
                holidays,
                standbyRule,
                value,
                frozenHorizon,
                leadTime,
                minimumGain,
                defaultWeights);
    }

    public ShopSettings withFrozenHorizon(long value) {
        return new ShopSettings(
                clock, progress, zone, holidays, standbyRule, objectives, value, leadTime, minimumGain, defaultWeights);
    }

    public ShopSettings withLeadTime(long value) {
        return new ShopSettings(
                clock,
                progress,
                zone,
                holidays,
                standbyRule,
                objectives,
                frozenHorizon,
                value,
                minimumGain,
                defaultWeights);
    }

    public ShopSettings withMinimumGain(double value) {
        return new ShopSettings(
                clock,
                progress,
                zone,
                holidays,
                standbyRule,
                objectives,
                frozenHorizon,
                leadTime,
                value,
                defaultWeights);
    }

    public ShopSettings withDefaultWeights(Map<Criterion, Double> value) {
        return new ShopSettings(
                clock, progress, zone, holidays, standbyRule, objectives, frozenHorizon, leadTime, minimumGain, value);
    }
}
