package dev.wolfpack.messaging.service;

import dev.wolfpack.messaging.cluster.Cluster;
import dev.wolfpack.messaging.cluster.StreamsProperties;
import dev.wolfpack.messaging.intake.Channels;
import dev.wolfpack.messaging.serde.TopicSerdes;
import dev.wolfpack.messaging.topics.TopicSettings;
import io.micronaut.context.annotation.Bean;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Requires;
import io.micronaut.context.annotation.Value;
import jakarta.inject.Singleton;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.Topology;

/** The beans that every service has. */
@Factory
@Requires(property = StreamsService.NAME)
final class StreamsFactory {
    @Singleton
    Channels channels(TopicSettings topics, TopicSerdes serdes) {
        // Its thread ends when idle, so it needs no shutdown.
        ThreadPoolExecutor lookups = new ThreadPoolExecutor(
                2, 2, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), new DaemonThreads("registry-lookup"));
        lookups.allowCoreThreadTimeOut(true);
        return new Channels(topics, serdes, lookups);
    }

    @Singleton
    @Bean(preDestroy = "close")
    StreamsLife life(@Value("${" + StreamsService.NAME + "}") String name, Cluster cluster, Topology topology) {
        KafkaStreams streams = new KafkaStreams(topology, StreamsProperties.of(cluster, name));
        return new StreamsLife(name, streams, cluster.instanceId() != null);
    }
}
