package dev.wolfpack.messaging.serde;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;

/** A generated class's schema as other languages write it, so that theirs and ours get the same id. */
public final class PortableSchema {
    private static final String JAVA_STRING = "avro.java.string";

    private PortableSchema() {}

    public static Schema of(Class<? extends SpecificRecord> type) {
        GeneratedClasses.trust();
        try {
            JsonNode tree = new ObjectMapper()
                    .readTree(SpecificData.getForClass(type).getSchema(type).toString());
            return new Schema.Parser().parse(withoutJavaHints(tree).toString());
        } catch (JsonProcessingException impossible) {
            throw new IllegalStateException("Avro printed a schema that is not JSON", impossible);
        }
    }

    private static JsonNode withoutJavaHints(JsonNode node) {
        if (node instanceof ArrayNode array) {
            for (int i = 0; i < array.size(); i++) {
                array.set(i, withoutJavaHints(array.get(i)));
            }
        } else if (node instanceof ObjectNode object) {
            if (object.remove(JAVA_STRING) != null && object.size() == 1) {
                return object.path("type");
            }
            object.properties().forEach(member -> member.setValue(withoutJavaHints(member.getValue())));
        }
        return node;
    }
}
