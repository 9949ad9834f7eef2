package dev.wolfpack.cli.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.wolfpack.engine.choice.Choice;
import dev.wolfpack.engine.planning.Front;
import dev.wolfpack.engine.planning.OrderOutlook;
import dev.wolfpack.engine.planning.Schedule;
import dev.wolfpack.engine.planning.Unscheduled;
import dev.wolfpack.engine.planning.Wait;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Energy;
import dev.wolfpack.engine.problem.Score;
import dev.wolfpack.engine.shop.Placement;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The output of {@code solve --json}. Scripts rely on it: fields may be added, but never changed or removed. */
public final class SolveJson {
    private static final int PLACES = 6;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            // Plain ASCII survives any locale, and holds nothing that a terminal would act on.
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();

    private final JsonGenerator json;
    private final Units units;

    private SolveJson(JsonGenerator json, Units units) {
        this.json = json;
        this.units = units;
    }

    public static void write(Front front, Schedule schedule, Units units, PrintWriter out) {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            new SolveJson(json, units).result(front, schedule);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.println();
    }

    private void result(Front front, Schedule schedule) throws IOException {
        json.writeStartObject();
        json.writeNumberField("selected", schedule.reasons().choice().selected());
        json.writeStringField("algorithm", Words.of(Objects.requireNonNull(front.algorithm())));
        json.writeNumberField("seed", front.seed());
        json.writeNumberField("evaluations", front.evaluations());
        json.writeArrayFieldStart("objectives");
        for (Criterion objective : front.objectives()) {
            json.writeString(Words.of(objective));
        }
        json.writeEndArray();
        byCriterion("bounds", front.lowerBounds());
        choice(schedule.reasons().choice());
        objects("late", ScheduleSummary.lateOrders(schedule), this::late);
        objects("unscheduled", schedule.unscheduled(), this::unscheduled);
        objects("solutions", front.solutions(), this::solution);
        json.writeEndObject();
    }

    private void choice(Choice choice) throws IOException {
        json.writeObjectFieldStart("choice");
        json.writeStringField("method", Words.of(choice.method()));
        byCriterion("weights", choice.weights());
        json.writeBooleanField("limitsMet", choice.limitsMet());
        json.writeArrayFieldStart("scores");
        for (double score : choice.scores()) {
            json.writeNumber(Units.decimal(score, PLACES));
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void solution(Front.Offer offer) throws IOException {
        Score score = offer.score();
        amount("makespan", score.value(Criterion.MAKESPAN));
        amount("tardiness", score.value(Criterion.TARDINESS));
        json.writeObjectFieldStart("energy");
        amount("total", score.energy().total());
        amount("processing", score.energy().processing());
        amount("standby", score.energy().standby());
        amount("transport", score.energy().transport());
        json.writeEndObject();
        objects("operations", offer.placements(), this::operation);
    }

    private void operation(Placement placement) throws IOException {
        json.writeStringField("order", placement.order());
        json.writeNumberField("step", placement.step());
        json.writeStringField("machine", placement.machine());
        if (placement.setupStart() < placement.start()) {
            time("setupStart", placement.setupStart());
        }
        time("start", placement.start());
        time("end", placement.end());
    }

    private void late(OrderOutlook order) throws IOException {
        json.writeStringField("order", order.order());
        amount("hours", (double) order.lateBy() / Energy.HOUR);
        Wait wait = order.mainWait();
        if (wait != null) {
            explanation(wait.kind(), wait.machine(), wait.text());
        }
    }

    private void unscheduled(Unscheduled operation) throws IOException {
        json.writeStringField("order", operation.order());
        json.writeNumberField("step", operation.step());
        explanation(operation.kind(), operation.machine(), operation.text());
    }

    private void explanation(Enum<?> cause, @Nullable String machine, String text) throws IOException {
        json.writeStringField("cause", Words.of(cause));
        json.writeStringField("machine", machine);
        json.writeStringField("text", text);
    }

    private interface Fields<T> {
        void write(T item) throws IOException;
    }

    private <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void byCriterion(String name, Map<Criterion, Double> amounts) throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<Criterion, Double> entry : amounts.entrySet()) {
            amount(Words.of(entry.getKey()), entry.getValue());
        }
        json.writeEndObject();
    }

    private void time(String name, long instant) throws IOException {
        json.writeFieldName(name);
        if (units instanceof Units.Plain) {
            json.writeNumber(units.time(instant));
        } else {
            json.writeString(Instant.ofEpochMilli(instant).toString());
        }
    }

    private void amount(String name, double value) throws IOException {
        json.writeNumberField(name, Units.decimal(value, PLACES));
    }
}
