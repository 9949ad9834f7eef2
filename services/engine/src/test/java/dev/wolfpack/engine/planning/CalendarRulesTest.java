package dev.wolfpack.engine.planning;

import static dev.wolfpack.engine.shop.Events.HISTORY;
import static dev.wolfpack.engine.shop.Events.HOUR;
import static dev.wolfpack.engine.shop.Events.START;
import static dev.wolfpack.engine.shop.Events.at;
import static dev.wolfpack.engine.shop.Events.daily;
import static dev.wolfpack.engine.shop.Events.hour;
import static dev.wolfpack.engine.shop.Events.machine;
import static dev.wolfpack.engine.shop.Events.order;
import static dev.wolfpack.engine.shop.Events.released;
import static dev.wolfpack.engine.shop.Events.shift;
import static dev.wolfpack.engine.shop.Events.step;
import static dev.wolfpack.engine.shop.Events.unbroken;
import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.wolfpack.engine.problem.Shift;
import dev.wolfpack.engine.shop.event.EventBody;
import dev.wolfpack.engine.shop.event.MachineEvent.MachineDown;
import dev.wolfpack.engine.shop.event.MachineEvent.MaintenanceCancelled;
import dev.wolfpack.engine.shop.event.MachineEvent.MaintenancePlanned;
import dev.wolfpack.engine.shop.event.OrderEvent.OperationPinned;
import dev.wolfpack.engine.shop.event.ShopSettings;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;

class CalendarRulesTest {
    private static final ShopSettings BERLIN = HISTORY.withZone(ZoneId.of("Europe/Berlin"));

    @Test
    void anEightHourOperationOnASevenHourDayPausesAndResumes() {
        TestShop shop = TestShop.with(machine("Mill", daily("08:00", "15:00")), order("A", step(1, 8, "Mill")));

        shop.assertRuns("A", 1, "Mill", START, at("2026-03-03T09:00"));
        assertThat(shop.schedule.score().energy().total()).isEqualTo(80);
    }

    @Test
    void ifItCannotPauseItIsReportedAsNeverFittingAndTheRestIsScheduled() {
        TestShop shop = TestShop.with(
                machine("Mill", daily("08:00", "15:00")),
                order("A", step(1, 1, "Mill"), unbroken(step(2, 8, "Mill")), step(3, 1, "Mill")));

        shop.assertRuns("A", 1, "Mill", START, hour(1));
        assertThat(shop.schedule.unscheduled())
                .extracting(Unscheduled::step, Unscheduled::kind)
                .containsExactly(tuple(2, Unscheduled.Kind.NEVER_FITS), tuple(3, Unscheduled.Kind.EARLIER_STEP));
        assertThat(shop.schedule.unscheduled().get(0).text()).contains("'A' step 2", "'Mill'", "7 h", "8 h");

        shop.send(machine("Mill", daily("08:00", "16:00")));
        shop.assertRuns("A", 2, "Mill", hour(24), hour(32));
    }

    @Test
    void anAlwaysOpenCalendarEqualsNone() {
        EventBody first = order("A", unbroken(step(1, 200, "M1", "M2")), step(2, 30, "M2"));
        EventBody second = order("B", step(1, 50, "M1"), step(2, 7, "M1", "M2"));
        Shift[] always = daily("00:00", "00:00");

        TestShop without = TestShop.with(BERLIN, machine("M1"), machine("M2"), first, second);
        TestShop with = TestShop.with(BERLIN, machine("M1", always), machine("M2", always), first, second);

        assertThat(with.search().front).isEqualTo(without.search().front);
        assertThat(with.schedule).isEqualTo(without.schedule);
    }

    @Test
    void aShortFridayCarriesWorkOverTheWeekend() {
        TestShop shop = TestShop.with(
                machine("Mill", shift(MONDAY, "08:00", "16:00"), shift(FRIDAY, "08:00", "12:00")),
                released(at("2026-03-06T09:00"), order("A", step(1, 5, "Mill"))));

        shop.assertRuns("A", 1, "Mill", at("2026-03-06T09:00"), at("2026-03-09T10:00"));
    }

    @Test
    void aNightShiftRunsAcrossMidnightWithoutABreak() {
        TestShop shop = TestShop.with(
                machine("Oven", shift(MONDAY, "22:00", "06:00")), order("A", unbroken(step(1, 8, "Oven"))));

        shop.assertRuns("A", 1, "Oven", at("2026-03-02T22:00"), at("2026-03-03T06:00"));
    }

    @Test
    void theNightOnWhichClocksGoForwardIsAnHourShort() {
        TestShop shop = new TestShop(
                BERLIN,
                at("2026-03-28T12:00"),
                machine("Oven", daily("22:00", "06:00")),
                order("A", step(1, 8, "Oven")));

        shop.assertRuns("A", 1, "Oven", at("2026-03-28T21:00"), at("2026-03-29T21:00"));
    }

    @Test
    void theNightOnWhichClocksGoBackIsAnHourLonger() {
        TestShop shop = new TestShop(
                BERLIN,
                at("2026-10-24T12:00"),
                machine("Oven", daily("22:00", "06:00")),
                order("A", step(1, 9, "Oven")));

        shop.assertRuns("A", 1, "Oven", at("2026-10-24T20:00"), at("2026-10-25T05:00"));
    }

    @Test
    void anOrderReleasedOnAHolidayStartsOnTheNextLocalDay() {
        TestShop shop = TestShop.with(
                BERLIN.withHolidays(List.of(LocalDate.of(2026, 3, 4))),
                machine("Mill"),
                released(at("2026-03-04T10:00"), order("A", step(1, 2, "Mill"))));

        shop.assertRuns("A", 1, "Mill", at("2026-03-04T23:00"), at("2026-03-05T01:00"));
    }

    @Test
    void whenTheFirstEligibleMachineIsNeverOpenAnotherIsUsed() {
        TestShop shop = TestShop.with(
                machine("Dead"),
                new MachineDown("Dead", null, null),
                machine("Brief", shift(MONDAY, "08:00", "08:15")),
                machine("Open"),
                order("A", unbroken(step(1, 2, "Dead", "Brief", "Open"))));

        shop.search().assertRuns("A", 1, "Open", START, hour(2));
    }

    @Test
    void movingAnOperationToAMachineWithOtherShiftsKeepsItsWorkContent() {
        TestShop shop = TestShop.with(
                machine("Short", daily("08:00", "12:00")),
                machine("Long", daily("08:00", "20:00")),
                order("A", step(1, 10, "Short", "Long")),
                new OperationPinned("A", 1, "Short", null));
        shop.assertRuns("A", 1, "Short", START, at("2026-03-04T10:00"));

        shop.send(new OperationPinned("A", 1, "Long", null));

        shop.assertRuns("A", 1, "Long", START, hour(10));
        assertThat(shop.operation("A", 1).work()).isEqualTo(10 * HOUR);
    }

    @Test
    void maintenanceDelaysWorkUntilItIsCancelled() {
        TestShop shop = TestShop.with(
                machine("Mill"),
                new MaintenancePlanned("oil", "Mill", hour(1), hour(4), null),
                order("A", step(1, 2, "Mill")));
        shop.assertRuns("A", 1, "Mill", START, hour(5));

        shop.send(new MaintenanceCancelled("oil")).assertRuns("A", 1, "Mill", START, hour(2));
    }

    @Test
    void workThatWouldTakeCenturiesOfShiftsIsReportedAndBlocksNothing() {
        TestShop shop = TestShop.with(
                machine("Brief", shift(MONDAY, "08:00", "08:15")),
                order("A", step(1, 90_000, "Brief")),
                order("B", step(1, 0.25, "Brief")));

        assertThat(shop.schedule.unscheduled())
                .extracting(Unscheduled::kind)
                .containsExactly(Unscheduled.Kind.NEVER_FITS);
        shop.assertRuns("B", 1, "Brief", START, hour(0.25));
    }
}
