package dev.wolfpack.solver;

import dev.wolfpack.engine.optimizer.Monitor;
import dev.wolfpack.engine.planning.Front;
import dev.wolfpack.engine.planning.Fronts;
import dev.wolfpack.engine.search.SearchSettings;
import dev.wolfpack.engine.shop.Snapshot;
import dev.wolfpack.messaging.intake.Channels;
import dev.wolfpack.messaging.intake.TooLargeException;
import dev.wolfpack.messaging.mapping.FrontMapping;
import dev.wolfpack.messaging.topics.Topic;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.Executor;

/**
 * Runs the jobs of all shops. Repairs have threads of their own, so they never queue behind a search. A free search
 * thread goes to the shop that has waited longest for an improved front, however often its snapshot was replaced.
 */
final class Workers {
    /** {@link Fronts#improved}, which tests wrap to act in the middle of a search. */
    interface Improver {
        Front improve(Snapshot snapshot, SearchSettings settings, Monitor monitor);
    }

    private record Waiting(long since, long ticket, Job job) {}

    private final Executor repairs;
    private final Executor searches;
    private final Improver improver;
    private final Channels channels;
    private final Queue<Waiting> queue =
            new PriorityQueue<>(Comparator.comparingLong(Waiting::since).thenComparingLong(Waiting::ticket));
    private long tickets;

    Workers(Executor repairs, Executor searches, Improver improver, Channels channels) {
        this.repairs = repairs;
        this.searches = searches;
        this.improver = improver;
        this.channels = channels;
    }

    Job repair(Snapshot snapshot) {
        Job job = new Job(
                "Snapshot " + snapshot.version() + " got no quick front.", monitor -> fit(Fronts.quick(snapshot)));
        repairs.execute(job::run);
        return job;
    }

    Job search(Snapshot snapshot, SearchSettings settings, long waitingSince) {
        Job job = new Job(
                "Snapshot " + snapshot.version() + " got no improved front.",
                monitor -> fit(improver.improve(snapshot, settings, monitor)));
        synchronized (this) {
            queue.add(new Waiting(waitingSince, tickets++, job));
        }
        searches.execute(() -> next().run());
        return job;
    }

    /** Each call follows one addition, so the queue is never empty. */
    private synchronized Job next() {
        return queue.remove().job();
    }

    /** Thins the front until it fits the record limit. */
    private Job.Answer fit(Front whole) {
        Front front = whole;
        while (true) {
            try {
                return new Job.Answer(front.id(), channels.encode(Topic.FRONTS, FrontMapping.toAvro(front)));
            } catch (TooLargeException tooLarge) {
                int size = front.solutions().size();
                if (size == 1) {
                    throw tooLarge;
                }
                long fitting = (long) size * channels.topics().recordLimit() / tooLarge.bytes();
                front = whole.thinnedTo((int) Math.max(1, fitting));
            }
        }
    }
}
