package dev.wolfpack.engine.shop;

import java.util.List;

/**
 * What the floor has been told to do.
 *
 * @param sequence its schedule's number
 * @param releasedAt the shop's present when it was released
 * @param placements the operations that had not begun by then
 */
public record ReleasedPlan(long snapshotVersion, long sequence, long releasedAt, List<Placement> placements) {
    public ReleasedPlan {
        placements = List.copyOf(placements);
    }

    boolean isNewerThan(ReleasedPlan other) {
        return snapshotVersion == other.snapshotVersion
                ? sequence > other.sequence
                : snapshotVersion > other.snapshotVersion;
    }
}
