package dev.wolfpack.engine.shop;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The shop's orders, with what each machine has begun. The indexes keep an event's cost apart from the shop's size. */
final class Floor {
    private final Map<String, OrderState> orders = new TreeMap<>();
    private final Map<String, NavigableSet<Run>> runs = new HashMap<>();
    private final Set<Run> running = new TreeSet<>(Run.BY_TIME);
    private int openOrders;
    private long present;

    Floor(Snapshot snapshot) {
        present = snapshot.present();
        snapshot.orders().forEach(this::put);
    }

    long present() {
        return present;
    }

    void setPresent(long time) {
        present = time;
    }

    boolean hasOpenWork() {
        return openOrders > 0;
    }

    List<OrderState> orders() {
        return List.copyOf(orders.values());
    }

    @Nullable
    OrderState find(String order) {
        return orders.get(order);
    }

    OrderState get(String order) {
        return Objects.requireNonNull(orders.get(order), order);
    }

    List<Run> running() {
        return List.copyOf(running);
    }

    /** Oldest first. */
    NavigableSet<Run> runsOn(String machine) {
        return runs.computeIfAbsent(machine, name -> new TreeSet<>(Run.BY_TIME));
    }

    void put(OrderState order) {
        remove(order.order());
        boolean open = order.hasWorkLeft();
        Long closedAt = open ? null : Objects.requireNonNullElse(order.closedAt(), present);
        orders.put(order.order(), order.closed(closedAt));
        openOrders += open ? 1 : 0;
        for (Progress progress : order.progress()) {
            Run run = new Run(order.order(), progress);
            runsOn(progress.machine()).add(run);
            if (progress.end() == null) {
                running.add(run);
            }
        }
    }

    void remove(String name) {
        OrderState order = orders.remove(name);
        if (order != null) {
            openOrders -= order.closedAt() == null ? 1 : 0;
            for (Progress progress : order.progress()) {
                Run run = new Run(name, progress);
                runsOn(progress.machine()).remove(run);
                running.remove(run);
            }
        }
    }

    @Nullable
    Long firstReportedStartAfter(String machine, long time) {
        return runsOn(machine).stream()
                .map(Run::progress)
                .filter(progress -> progress.startReported() && progress.start() > time)
                .map(Progress::start)
                .findFirst()
                .orElse(null);
    }

    void doubtAllSince(long time) {
        new TreeSet<>(runs.keySet()).forEach(machine -> doubtSince(machine, time));
    }

    /** Takes back what was only assumed of a machine from this time on, since it turns out to have been down. */
    void doubtSince(String machine, long time) {
        for (Run run : List.copyOf(runsOn(machine))) {
            Progress progress = run.progress();
            boolean stands = progress.endReported() || (progress.end() != null && progress.end() <= time);
            if (stands || get(run.order()).progressOf(progress.step()) == null) {
                continue;
            }
            if (progress.assumed() && progress.start() >= time) {
                takeBack(run.order(), progress);
            } else if (keepOnly(run.order(), other -> Progress.BY_TIME.compare(other, progress) <= 0)) {
                put(get(run.order()).with(progress.ended(null, false)));
            }
        }
    }

    /** Reopens a step and those that followed it, unless the plant has reported any of them. */
    boolean takeBack(String order, Progress first) {
        return keepOnly(order, other -> Progress.BY_TIME.compare(other, first) < 0);
    }

    /** The same by step number. */
    void takeBackSteps(String order, int first) {
        keepOnly(order, other -> other.step() < first);
    }

    private boolean keepOnly(String name, Predicate<Progress> kept) {
        OrderState order = get(name);
        if (!order.progress().stream().allMatch(kept.or(Progress::assumed))) {
            return false;
        }
        put(order.withProgress(order.progress().stream().filter(kept).toList()));
        return true;
    }
}
