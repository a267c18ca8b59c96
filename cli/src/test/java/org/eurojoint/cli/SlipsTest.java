package org.eurojoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Metres for millimetres or a misplaced point would give a pass, so they are refused. */
class SlipsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            hollow-joint    | length: 3000      | buckling_length: 6                    | chord.buckling_length: must be at least 100 mm, not 6
            hollow-joint    | length: 3000      | length: 3000, buckling_length_out: 6  | chord.buckling_length_out: must be at least 100 mm
            composite-beam  | M_a: 75           | M_a: 75, unrestrained_length: 7.5     | construction.unrestrained_length: must be at least 100 mm
            composite-beam  | span: 7500        | span: 7.5                             | span: must be at least 100 mm
            end-plate       | span: 6000        | span: 6                               | frame.span: must be at least 100 mm
            base-plate      | height: 4000      | height: 4                             | frame.storey_height: must be at least 100 mm
            t-stub          | gauge: 110        | gauge: 110, elongation_length: 0.07   | bolts.elongation_length: must be at least 5 mm
            end-plate       | name: Floor beam  | factors: {gamma_M2: 0.125} #          | factors.gamma_M2: must be at least 0.5, not 0.125
            base-plate      | name: Fixed base  | factors: {alpha_cc: 85}               | factors.alpha_cc: must be at most 1, not 85
            end-plate       | M: 85             | M: 85 kN                              | loads[0].M: 'kN' is no unit for this key, which is in kNm
            end-plate       | braced: true      | braced: yes                           | expected false or true
            end-plate       | IPE 300           | IPE                                   | beam.section: this leaves a choice open
            end-plate       | gauge: 100        | gauge: {one_of: [90, 100]}            | bolts.gauge: this leaves a choice open
            """)
    void aSlipIsRefusedAtItsKey(String example, String from, String to, String fault) throws IOException {
        String good = Files.readString(Path.of("..", "examples", example + ".yaml"));
        assertThat(good).contains(from);
        Path file = Files.writeString(folder.resolve("j.yaml"), good.replace(from, to));

        Run run = Run.of("check", file.toString());

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(fault);
    }
}
