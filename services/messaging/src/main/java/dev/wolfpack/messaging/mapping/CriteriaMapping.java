package dev.wolfpack.messaging.mapping;

import static dev.wolfpack.messaging.mapping.Values.each;
import static dev.wolfpack.messaging.mapping.Values.symbol;

import dev.wolfpack.avro.CriterionValues;
import dev.wolfpack.avro.EnergyUse;
import dev.wolfpack.avro.PlanScore;
import dev.wolfpack.engine.problem.Criterion;
import dev.wolfpack.engine.problem.Energy;
import dev.wolfpack.engine.problem.Score;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Criteria, numbers by criterion, and scores. */
final class CriteriaMapping {
    private CriteriaMapping() {}

    static dev.wolfpack.avro.Criterion toAvro(Criterion criterion) {
        return symbol(criterion, dev.wolfpack.avro.Criterion.class);
    }

    static Criterion fromAvro(dev.wolfpack.avro.Criterion criterion) {
        return symbol(criterion, Criterion.class);
    }

    static List<dev.wolfpack.avro.Criterion> toAvro(Set<Criterion> criteria) {
        return each(criteria, CriteriaMapping::toAvro);
    }

    static Set<Criterion> fromAvro(List<dev.wolfpack.avro.Criterion> criteria) {
        return new TreeSet<>(each(criteria, CriteriaMapping::fromAvro));
    }

    static CriterionValues toAvro(Map<Criterion, Double> values) {
        return new CriterionValues(
                values.get(Criterion.MAKESPAN),
                values.get(Criterion.ENERGY),
                values.get(Criterion.TARDINESS),
                values.get(Criterion.DISRUPTION));
    }

    static @Nullable CriterionValues toAvroIfAny(Map<Criterion, Double> values) {
        return values.isEmpty() ? null : toAvro(values);
    }

    static Map<Criterion, Double> fromAvro(@Nullable CriterionValues values) {
        Map<Criterion, Double> map = new EnumMap<>(Criterion.class);
        if (values != null) {
            map.put(Criterion.MAKESPAN, values.getMakespan());
            map.put(Criterion.ENERGY, values.getEnergy());
            map.put(Criterion.TARDINESS, values.getTardiness());
            map.put(Criterion.DISRUPTION, values.getDisruption());
            map.values().removeIf(Objects::isNull);
        }
        return map;
    }

    static PlanScore toAvro(Score score) {
        Energy energy = score.energy();
        return new PlanScore(
                score.makespan(),
                new EnergyUse(energy.total(), energy.processing(), energy.standby(), energy.transport()),
                score.tardiness(),
                score.disruption(),
                score.moved(),
                score.pinSlip());
    }

    static Score fromAvro(PlanScore score) {
        EnergyUse energy = score.getEnergy();
        return new Score(
                score.getMakespanMillis(),
                new Energy(energy.getProcessing(), energy.getStandby(), energy.getTransport()),
                score.getTardinessMillis(),
                score.getDisruption(),
                score.getMoved(),
                score.getPinSlipMillis());
    }
}
