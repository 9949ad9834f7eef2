package dev.wolfpack.decision;

import dev.wolfpack.messaging.intake.Channels;
import dev.wolfpack.messaging.service.StreamsService;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Singleton;
import org.apache.kafka.streams.Topology;

/** The decision service's beans. */
@Factory
@Requires(property = StreamsService.NAME, value = DecisionService.DECISION)
final class DecisionFactory {
    @Singleton
    Topology topology(Channels channels) {
        return DecisionTopology.of(channels);
    }
}
