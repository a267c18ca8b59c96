package org.eurojoint.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.eurojoint.CheckOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Computes the joints in YAML or JSON files, and checks their load cases.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it
    CommandSpec spec;

    @Mixin
    JointOptions joints = new JointOptions();

    @Override
    public Integer call() throws IOException {
        CheckOptions options = joints.options();
        try (Outputs outputs = joints.outputs(spec)) {
            return joints.report(
                    spec,
                    outputs,
                    ProgressLine.on(spec.commandLine().getErr()),
                    Runtime.getRuntime().availableProcessors(),
                    (eurojoint, joint) -> eurojoint.check(joint, options));
        }
    }
}
