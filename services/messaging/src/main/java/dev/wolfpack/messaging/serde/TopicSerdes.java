package dev.wolfpack.messaging.serde;

import dev.wolfpack.messaging.registry.SchemaRegistry;
import dev.wolfpack.messaging.topics.Topic;
import dev.wolfpack.messaging.topics.TopicSettings;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.specific.SpecificRecord;

/** The serde of each topic in the catalogue, each made once so that its cache is shared. */
public final class TopicSerdes {
    private final Map<Topic<?>, ConfluentSerde<?>> serdes = new ConcurrentHashMap<>();
    private final SchemaRegistry registry;
    private final TopicSettings topics;
    private final boolean autoRegister;

    public TopicSerdes(SchemaRegistry registry, TopicSettings topics, boolean autoRegister) {
        GeneratedClasses.trust();
        this.registry = registry;
        this.topics = topics;
        this.autoRegister = autoRegister;
    }

    @SuppressWarnings("unchecked") // Each entry is made from its own key's value class.
    public <V extends SpecificRecord> ConfluentSerde<V> of(Topic<V> topic) {
        return (ConfluentSerde<V>) serdes.computeIfAbsent(
                topic,
                absent -> new ConfluentSerde<>(registry, topics.subjectOf(topic), topic.valueClass(), autoRegister));
    }
}
