package dev.wolfpack.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wolfpack.avro.OrderEvent;
import dev.wolfpack.cli.embedded.Loopback;
import dev.wolfpack.messaging.serde.PortableSchema;
import java.util.List;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            pubish                                              | wolfpack publish
            tail shedules                                       | Did you mean 'schedules'?
            tail fronts --count 0                               | --count is 0
            tail fronts --bootstrap localhost                   | Write it like localhost:9092
            tail fronts --registry localhost:8081               | is not a registry URL
            tail fronts --topic-prefix a/b                      | The topic prefix 'a/b'
            tail fronts --kafka-config missing.properties       | Cannot read missing.properties
            publish missing.fjs --shop a                        | no such file
            publish missing.fjs                                 | --shop
            prioritize --shop a                                 | Say what matters
            prioritize --shop= --defaults                       | --shop
            prioritize --shop a --judge energy=3                | Write it as energy:makespan=3
            prioritize --shop a --judge enrgy:makespan=3        | Did you mean 'energy'?
            prioritize --shop a --judge energy:makespan=12      | from 1/9 to 9
            prioritize --shop a --defaults --weights energy=1   | Keep one
            prioritize --shop a --choose -1                     | counted from 0
            service solvr                                       | solver
            service solver --partitions 0                       | Partitions must be
            up --kafka-port 70000 --registry-port 0 --port 0    | --kafka-port must be
            """)
    void badInputExitsWithTwoAndAMessage(String arguments, String message) {
        Cli run = Cli.run(arguments.split(" "));

        assertThat(run.exitCode()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("\tat ", "Exception");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aClusterThatIsNotThereExitsWithOneAndNamesTheFlag() {
        String nobody = Loopback.HOST + ":" + Loopback.claim(0, "a free port");

        Cli noRegistry = Cli.run(
                "publish", Inputs.EXAMPLE_SHOP, "--shop=a", "--bootstrap", nobody, "--registry=http://" + nobody);
        Cli noBroker = Cli.run("tail", "fronts", "--bootstrap", nobody, "--kafka-property=default.api.timeout.ms=200");

        assertThat(List.of(noRegistry.exitCode(), noBroker.exitCode())).containsOnly(1);
        assertThat(noRegistry.err())
                .contains("does not answer", "Check --registry")
                .hasLineCount(2);
        assertThat(noBroker.err())
                .contains("does not answer", "Check --bootstrap")
                .hasLineCount(2);
    }

    @Test
    void schemaPrintsWhatTheServicesRegister() {
        assertThat(new Schema.Parser()
                        .parse(Cli.run("schema", "orders").succeeded().out()))
                .isEqualTo(PortableSchema.of(OrderEvent.class));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"demo", "up", "service solver", "service decision", "publish", "tail", "prioritize", "solve"})
    void everyCommandHasItsOwnHelp(String command) {
        assertThat(Cli.run((command + " --help").split(" ")).succeeded().out()).contains("Usage: wolfpack " + command);
    }
}
