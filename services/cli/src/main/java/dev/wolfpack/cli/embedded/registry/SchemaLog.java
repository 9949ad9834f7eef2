package dev.wolfpack.cli.embedded.registry;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** The registry's changes, one JSON object each, in a topic of one partition that is never trimmed. */
final class SchemaLog implements AutoCloseable {
    private static final String TOPIC = "_wolfpack.schemas";
    private static final int FORMAT = 1;

    private final Map<String, Object> client;
    private final Producer<String, String> producer;

    SchemaLog(String bootstrap) {
        client = Map.of(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, bootstrap);
        NewTopic topic = new NewTopic(TOPIC, 1, (short) 1)
                .configs(
                        Map.of(TopicConfig.RETENTION_MS_CONFIG, "-1", TopicConfig.FLUSH_MESSAGES_INTERVAL_CONFIG, "1"));
        try (Admin admin = Admin.create(client)) {
            if (!completed(admin.listTopics().names()).contains(TOPIC)) {
                completed(admin.createTopics(List.of(topic)).all());
            }
        }
        producer = new KafkaProducer<>(client, new StringSerializer(), new StringSerializer());
    }

    List<JsonNode> readAll() {
        Map<String, Object> settings = new HashMap<>(client);
        // Closing waits for the fetch in flight.
        settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, "10");
        TopicPartition partition = new TopicPartition(TOPIC, 0);
        List<JsonNode> changes = new ArrayList<>();
        ObjectMapper json = new ObjectMapper();
        try (KafkaConsumer<String, String> consumer =
                new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.assign(List.of(partition));
            consumer.seekToBeginning(List.of(partition));
            long end = requireNonNull(consumer.endOffsets(List.of(partition)).get(partition));
            while (consumer.position(partition) < end) {
                for (ConsumerRecord<String, String> change : consumer.poll(Duration.ofMillis(100))) {
                    changes.add(json.readTree(change.value()));
                }
            }
        } catch (JsonProcessingException damaged) {
            throw new IllegalStateException(TOPIC + " holds a record that is not JSON", damaged);
        }
        if (changes.stream().anyMatch(change -> change.path("format").asInt() != FORMAT)) {
            throw new IllegalStateException(TOPIC + " was written by a newer Wolfpack");
        }
        return changes;
    }

    /** Returns once the change is on disk. */
    void append(ObjectNode change) {
        completed(producer.send(
                new ProducerRecord<>(TOPIC, change.put("format", FORMAT).toString())));
    }

    @Override
    public void close() {
        producer.close(Duration.ofSeconds(5));
    }

    private static <T> T completed(Future<T> call) {
        try {
            return call.get();
        } catch (ExecutionException failure) {
            throw new RegistryError(RegistryError.STORE_FAILED, "Cannot use " + TOPIC + ": " + failure.getCause());
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            throw new RegistryError(RegistryError.STORE_FAILED, "The registry is stopping.");
        }
    }
}
