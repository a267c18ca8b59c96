package org.eurojoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GettingStartedTest {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(Run.of("schema").out());

    static List<String> types() {
        return Run.of("new").out().lines().toList();
    }

    static List<Path> jointFiles() throws IOException {
        return Stream.concat(Run.examples().stream(), Run.filesIn(Path.of(Run.example("optimise")), ".yaml").stream())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("types")
    void aNewFileIsTheExampleWithEveryKeyExplained(String type, @TempDir Path folder) throws IOException {
        String text = Run.of("new", type).out();
        Run run = Run.of(
                "check", Files.writeString(folder.resolve("new.yaml"), text).toString(), "--format", "json");

        assertThat(run.exit()).isZero();
        assertThat(run.joints().get(0))
                .isEqualTo(Run.of("check", Run.example(type + ".yaml"), "--format", "json")
                        .joints()
                        .get(0));
        assertThat(text).contains("# the type of joint", "# annex: recommended");
        assertThat(SCHEMA.validate(text, InputFormat.YAML)).isEmpty();
    }

    @Test
    void anUnknownTypeGetsTheNearest() {
        assertThat(Run.of("new", "endplate").err()).contains("nearest: end-plate");
    }

    @ParameterizedTest
    @MethodSource("jointFiles")
    void everyExampleValidates(Path file) throws IOException {
        assertThat(SCHEMA.validate(Files.readString(file), InputFormat.YAML)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "thickness:|thicknes:",
                "class: 8.8|class: 8.7",
                "gauge: 100|gauge: -100",
                "gauge: 100|gauge: wide",
                "welds:|weld:",
                "end-plate|endplate",
                "M: 85|Mx: 85"
            })
    void theSchemaRefusesAMistake(String from, String to) throws IOException {
        assertThat(SCHEMA.validate(
                        Files.readString(Path.of(Run.example("end-plate.yaml"))).replace(from, to), InputFormat.YAML))
                .isNotEmpty();
    }
}
