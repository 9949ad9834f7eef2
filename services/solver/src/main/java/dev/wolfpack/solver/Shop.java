package dev.wolfpack.solver;

import static java.util.Objects.requireNonNull;

import dev.wolfpack.avro.FrontStage;
import dev.wolfpack.avro.PlanReleased;
import dev.wolfpack.engine.shop.Effect;
import dev.wolfpack.engine.shop.Snapshot;
import dev.wolfpack.messaging.intake.Outbox;
import dev.wolfpack.messaging.mapping.InvalidValueException;
import dev.wolfpack.messaging.mapping.SnapshotMapping;
import dev.wolfpack.messaging.topics.Topic;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * Decides when one shop's snapshot is cut, and publishes its fronts. Only the stream thread calls it. It holds only the
 * jobs of the latest snapshot, so a stale result has no way out.
 */
final class Shop {
    /** How long a snapshot waits for the plan released from the last front, which it would otherwise undo. */
    static final long RELEASE_WAIT_MILLIS = 2000;

    private static final long NEVER = Long.MAX_VALUE;

    private final StoredShop stored;
    private final SolverSettings settings;
    private final Workers workers;
    private final Outbox outbox;
    private final Debounce debounce;
    private @Nullable Job repair;
    private @Nullable Job search;
    private @Nullable String unreleasedFront;
    private long frontPublishedAt;
    private long unimprovedSince = NEVER;
    private boolean starved;

    Shop(StoredShop stored, SolverSettings settings, Workers workers, Outbox outbox, long now) {
        this.stored = stored;
        this.settings = settings;
        this.workers = workers;
        this.outbox = outbox;
        this.debounce = new Debounce(settings);
        if (stored.isOwedSnapshot()) {
            debounce.changed(now);
        }
        if (stored.owedFront() != null) {
            startJobs(SnapshotMapping.fromAvro(stored.unanswered()), now);
        }
    }

    /** @throws InvalidValueException if the shop refuses the entry */
    void fold(dev.wolfpack.avro.JournalEntry entry, long now) {
        Effect effect = stored.apply(entry);
        if (effect instanceof Effect.Refused refused) {
            throw new InvalidValueException(refused.reason());
        } else if (effect instanceof Effect.Changed) {
            debounce.changed(now);
        }
        if (entry.getBody() instanceof PlanReleased plan && Objects.equals(plan.getFrontId(), unreleasedFront)) {
            unreleasedFront = null;
        }
    }

    void step(long now) {
        if (repair != null && repair.isDone()) {
            Job done = repair;
            repair = null;
            stored.quickFrontSettled();
            publish(done, now);
        }
        if (repair == null && search != null && search.isDone()) {
            Job done = search;
            search = null;
            unimprovedSince = NEVER;
            stored.improvedFrontSettled();
            publish(done, now);
        }
        if (debounce.isDue(now) && repair == null && !awaitsRelease(now) && !awaitsSearch()) {
            cutSnapshot(now);
        }
    }

    boolean isIdle() {
        return !debounce.isPending() && repair == null && search == null;
    }

    boolean wantsTicks() {
        return stored.state().wantsTicks();
    }

    void abandonWork() {
        if (repair != null) {
            repair.abandon();
            repair = null;
        }
        if (search != null) {
            search.abandon();
            search = null;
        }
    }

    private boolean awaitsRelease(long now) {
        return unreleasedFront != null && Math.abs(now - frontPublishedAt) < RELEASE_WAIT_MILLIS;
    }

    /** A change cancels the search, unless that would leave a never-ending stream of events with nothing but repairs. */
    private boolean awaitsSearch() {
        return starved && search != null && search.isStarted();
    }

    private void cutSnapshot(long now) {
        debounce.clear();
        abandonWork();
        outbox.guard(stored.shopId(), "Snapshot " + stored.state().version() + " was not published.", () -> {
            try {
                Snapshot snapshot = stored.state().snapshot();
                var published = SnapshotMapping.toAvro(snapshot);
                outbox.send(Topic.SNAPSHOTS, stored.shopId(), published);
                stored.oweFronts(published);
                startJobs(snapshot, now);
            } finally {
                if (search == null) {
                    stored.oweNothing();
                }
            }
        });
    }

    private void startJobs(Snapshot snapshot, long now) {
        unimprovedSince = Math.min(unimprovedSince, now);

        repair = stored.owedFront() == FrontStage.QUICK ? workers.repair(snapshot) : null;
        starved = now - unimprovedSince >= settings.patience().toMillis();
        search = workers.search(snapshot, starved ? settings.briefSearch() : settings.search(), unimprovedSince);
    }

    private void publish(Job done, long now) {
        Job.Answer answer;
        try {
            answer = done.answer();
        } catch (CompletionException failure) {
            outbox.report(stored.shopId(), done.missed(), requireNonNull(failure.getCause()));
            return;
        }
        outbox.send(stored.shopId(), answer.front());
        unreleasedFront = answer.frontId();
        frontPublishedAt = now;
    }
}
