package dev.wolfpack.avro;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;

class ContractRulesTest {
    @Test
    void everyRecordAndFieldIsDocumented() {
        assertThat(Contracts.all(Schema.Type.RECORD)).isNotEmpty().allSatisfy(record -> {
            assertThat(record.getDoc()).as(record.getName()).isNotBlank();
            record.getFields()
                    .forEach(field -> assertThat(field.doc())
                            .as(record.getName() + "." + field.name())
                            .isNotBlank());
        });
    }

    @Test
    void everyEnumIsDocumentedAndReadsANewSymbolAsUnknown() {
        assertThat(Contracts.all(Schema.Type.ENUM)).isNotEmpty().allSatisfy(symbols -> {
            assertThat(symbols.getDoc()).as(symbols.getName()).isNotBlank();
            assertThat(symbols.getEnumDefault()).as(symbols.getName()).isEqualTo("UNKNOWN");
        });
    }

    @Test
    void everyOptionalFieldMayBeLeftOut() {
        assertThat(Contracts.all(Schema.Type.RECORD).stream().flatMap(record -> record.getFields().stream()))
                .filteredOn(field -> field.schema().isNullable())
                .isNotEmpty()
                .allMatch(Schema.Field::hasDefaultValue);
    }

    /** Python's clients pick a union's branch by the shape of a dictionary, and would confuse two of one shape. */
    @Test
    void noEventBodyCanBeMistakenForAnother() {
        for (Schema event : List.of(OrderEvent.SCHEMA$, MachineEvent.SCHEMA$)) {
            List<Schema> bodies = event.getField("body").schema().getTypes().stream()
                    .filter(body -> !body.isNullable())
                    .toList();
            assertThat(bodies)
                    .hasSizeGreaterThan(1)
                    .allSatisfy(body -> assertThat(body.getFields())
                            .as(body.getName())
                            .anyMatch(field -> !field.hasDefaultValue()
                                    && bodies.stream()
                                                    .filter(other -> other.getField(field.name()) != null)
                                                    .count()
                                            == 1));
        }
    }
}
