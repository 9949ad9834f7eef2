package dev.wolfpack.cli.files;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A value in a JSON file that knows where it stands, so that its faults can name the line. */
record JsonValue(Place file, String source, String pointer, JsonNode node) {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    static JsonValue read(Path file, Charset encoding) {
        Place place = new Place(file.toString());
        String source = TextFile.read(file, encoding);
        try {
            return new JsonValue(place, source, "", JSON.readTree(source));
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String cause = e.getOriginalMessage()
                    .replaceFirst("(?s)( \\(start marker| \\(for | found after|: enable `).*", "");
            throw (at == null ? place : place.at("line", at.getLineNr()))
                    .fault("this is not valid JSON: " + cause + ". Correct it there.", e);
        }
    }

    /** Refuses a misspelling of one of these fields, and notes any other field. */
    void expectFields(List<String> known, Consumer<String> notes) {
        if (!node.isObject()) {
            throw fault("must be an object with " + String.join(", ", known) + ".");
        }
        List<String> missing = known.stream().filter(name -> !node.has(name)).toList();
        node.fieldNames().forEachRemaining(name -> {
            if (!known.contains(name)) {
                String hint = Misspelling.hint(name, missing);
                if (!hint.isEmpty()) {
                    throw field(name).place().fault("the field " + Place.quote(name) + " is unknown." + hint);
                }
                notes.accept(file + ": the field " + Place.quote(name) + " is not used.");
            }
        });
    }

    JsonValue field(String name) {
        return new JsonValue(file, source, pointer + "/" + name, node.path(name));
    }

    boolean isPresent() {
        return !node.isMissingNode() && !node.isNull();
    }

    List<JsonValue> items() {
        if (!node.isArray()) {
            throw fault("must be a list in square brackets.");
        }
        return IntStream.range(0, node.size())
                .mapToObj(index -> new JsonValue(file, source, pointer + "/" + index, node.get(index)))
                .toList();
    }

    String name() {
        if (!node.isTextual() || node.asText().isBlank()) {
            throw fault("must be a name such as \"M1\".");
        }
        return node.asText().strip();
    }

    double amount() {
        double amount = node.isNumber() || node.isTextual() ? node.asDouble(Double.NaN) : Double.NaN;
        if (!Double.isFinite(amount) || amount < 0) {
            throw fault("must be a number, 0 or more, such as 2.5.");
        }
        return amount;
    }

    BadInputException fault(String remedy) {
        String subject = pointer.isEmpty()
                ? "the content"
                : pointer.substring(1).replaceAll("/(\\d+)", "[$1]").replace('/', '.');
        String value =
                node.isMissingNode() ? "missing" : Place.quote(node.isTextual() ? node.asText() : node.toString());
        return place().fault(subject + " is " + value + ". It " + remedy);
    }

    /** The line of this value, or of the nearest one around it. Only faults need it, so it parses again. */
    private Place place() {
        Place place = file;
        try (JsonParser parser = JSON.createParser(source)) {
            while (parser.nextToken() != null) {
                String here = parser.getParsingContext().pathAsPointer().toString();
                if (!parser.currentToken().isStructEnd() && (pointer + "/").startsWith(here + "/")) {
                    place = file.at("line", parser.currentTokenLocation().getLineNr());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return place;
    }
}
