package dev.wolfpack.engine.paper;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * MOWPA's settings. NSGA-II shares the population, iterations, archive and initial shares.
 *
 * @param iterations the most to run, if the budget lasts
 * @param walks how often a scout wanders in an iteration
 * @param renewalShare between half of this share of the pack and all of it is renewed in an iteration
 * @param fastShare of new wolves, those built for a short makespan
 * @param frugalShare of new wolves, those built for little energy; the rest are random
 */
public record Parameters(
        int population,
        long iterations,
        int archiveSize,
        int walks,
        int sequenceStep,
        int machineStep,
        int siegeStep,
        double scoutShare,
        double renewalShare,
        double fastShare,
        double frugalShare) {
    /** Table 5, with the initial shares of section 3.2. */
    public static final Parameters PUBLISHED = new Parameters(200, 100, 100, 10, 6, 4, 6, 0.4, 0.3, 0.4, 0.4);

    public Parameters {
        if (population < 2 || archiveSize < 1) {
            throw new IllegalArgumentException("A population of " + population + " with an archive of " + archiveSize
                    + " is too small; give at least 2 and 1.");
        }
        if (DoubleStream.of(scoutShare, renewalShare, fastShare, frugalShare, fastShare + frugalShare)
                .anyMatch(share -> !(share >= 0 && share <= 1))) {
            throw new IllegalArgumentException(
                    "Each share must be from 0 to 1, and so must the sum of the initial ones: "
                            + List.of(scoutShare, renewalShare, fastShare, frugalShare));
        }
    }

    /** The same, with the budget as the only termination condition. */
    public Parameters untilBudgetEnds() {
        return new Parameters(
                population,
                Long.MAX_VALUE,
                archiveSize,
                walks,
                sequenceStep,
                machineStep,
                siegeStep,
                scoutShare,
                renewalShare,
                fastShare,
                frugalShare);
    }
}
