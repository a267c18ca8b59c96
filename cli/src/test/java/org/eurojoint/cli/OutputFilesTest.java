package org.eurojoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    private static final String TEE = Run.example("t-stub.yaml");

    @TempDir
    Path folder;

    @Test
    void noOutputReplacesAnInputUnderAnyName() throws IOException {
        Path loads = Files.writeString(folder.resolve("loads.csv"), "case,N\nA,1\n");
        Path linked = Files.createSymbolicLink(folder.resolve("report.html"), loads);

        assertThat(Run.of("check", TEE, "--loads", loads.toString(), "--results", folder + "/./loads.csv")
                        .err())
                .contains("would overwrite the input");
        assertThat(Run.of("check", TEE, "--loads", loads.toString(), "--report", linked.toString())
                        .exit())
                .isEqualTo(2);
        assertThat(loads).hasContent("case,N\nA,1\n");
    }

    @Test
    void aForgottenNameDoesNotCostAJointFile() throws IOException {
        Path joint = Files.copy(Path.of(TEE), folder.resolve("first.yaml"));

        assertThat(Run.of("check", "--report", joint.toString(), TEE).err()).contains("ends in .html");
        assertThat(joint).hasSameTextualContentAs(Path.of(TEE));
    }

    @Test
    void aRunThatBreaksOffLeavesTheOldFileAndNoDraft() throws IOException {
        Path report = Files.writeString(folder.resolve("report.html"), "signed");

        Run run = Run.of("check", TEE, "--report", report.toString(), "--results", folder + "/absent/out.csv");

        assertThat(run.exit()).isEqualTo(4);
        assertThat(run.err()).contains("out.csv cannot be written: its folder does not exist");
        assertThat(report).hasContent("signed");
        assertThat(Run.filesIn(folder, ".tmp")).isEmpty();
    }
}
