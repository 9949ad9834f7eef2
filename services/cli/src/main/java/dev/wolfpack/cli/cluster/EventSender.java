package dev.wolfpack.cli.cluster;

import dev.wolfpack.avro.MachineEvent;
import dev.wolfpack.avro.OrderEvent;
import dev.wolfpack.engine.choice.Priorities;
import dev.wolfpack.engine.shop.event.ShopEvent;
import dev.wolfpack.messaging.cluster.Cluster;
import dev.wolfpack.messaging.cluster.ClusterSetup;
import dev.wolfpack.messaging.cluster.TopicWriter;
import dev.wolfpack.messaging.mapping.EventMapping;
import dev.wolfpack.messaging.mapping.PrioritiesMapping;
import dev.wolfpack.messaging.topics.Topic;
import java.util.List;
import java.util.UUID;
import org.apache.avro.specific.SpecificRecord;

/** Sends the engine's events to the topics that they belong on. */
public final class EventSender implements AutoCloseable {
    private final TopicWriter writer;

    public EventSender(Cluster cluster, List<Topic<?>> topics) {
        writer = new TopicWriter(cluster, ClusterSetup.prepare(cluster, topics));
    }

    /** Machines go first, so that no schedule on the way has to report them as unknown. */
    public void send(List<ShopEvent> events) {
        List<SpecificRecord> values = events.stream().map(EventMapping::toAvro).toList();
        for (SpecificRecord value : values) {
            if (value instanceof MachineEvent event) {
                writer.send(Topic.MACHINES, event.getShopId(), event);
            }
        }
        writer.flush();
        for (SpecificRecord value : values) {
            if (value instanceof OrderEvent event) {
                writer.send(Topic.ORDERS, event.getShopId(), event);
            }
        }
        writer.flush();
    }

    /** Returns the id of the event, which occurs now. */
    public String send(String shopId, Priorities priorities) {
        String eventId = UUID.randomUUID().toString();
        writer.send(
                Topic.PRIORITIES,
                shopId,
                PrioritiesMapping.toAvro(eventId, shopId, System.currentTimeMillis(), priorities));
        writer.flush();
        return eventId;
    }

    @Override
    public void close() {
        writer.close();
    }
}
