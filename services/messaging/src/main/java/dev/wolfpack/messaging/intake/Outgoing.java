package dev.wolfpack.messaging.intake;

import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Produced;

/** An encoded value that is known to fit its topic. */
public record Outgoing(String topic, byte[] value) {
    /** Writes each record of the stream to the topic that it names. */
    public static void write(KStream<String, Outgoing> stream, String sinkName) {
        var values = Serdes.<Outgoing>serdeFrom((topic, outgoing) -> outgoing.value(), Outgoing::new);
        stream.to(
                (key, outgoing, context) -> outgoing.topic(),
                Produced.with(Serdes.String(), values).withName(sinkName));
    }
}
