package dev.wolfpack.messaging.service;

import io.micronaut.context.annotation.Requires;
import io.micronaut.core.async.publisher.Publishers;
import io.micronaut.health.HealthStatus;
import io.micronaut.management.health.indicator.HealthIndicator;
import io.micronaut.management.health.indicator.HealthResult;
import io.micronaut.management.health.indicator.annotation.Readiness;
import jakarta.inject.Singleton;
import org.reactivestreams.Publisher;

/** Up only while Streams is processing: not while it joins its group or restores its stores. */
@Singleton
@Readiness
@Requires(property = StreamsService.NAME)
final class StreamsReadiness implements HealthIndicator {
    private final StreamsLife life;

    StreamsReadiness(StreamsLife life) {
        this.life = life;
    }

    @Override
    public Publisher<HealthResult> getResult() {
        HealthStatus status = life.isReady() ? HealthStatus.UP : HealthStatus.DOWN;
        return Publishers.just(HealthResult.builder("processing", status).build());
    }
}
