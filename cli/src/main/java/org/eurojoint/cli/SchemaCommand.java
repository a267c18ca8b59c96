package org.eurojoint.cli;

import org.eurojoint.Eurojoint;
import org.eurojoint.binding.Vocabulary;
import org.eurojoint.cli.file.JsonSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "schema", description = "Prints the JSON Schema of joint files, for completion in editors.")
final class SchemaCommand implements Runnable {
    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it
    CommandSpec spec;

    @Mixin
    Installation installation = new Installation();

    @Override
    public void run() {
        Eurojoint eurojoint = installation.load();
        JsonSchema.write(
                eurojoint.jointTypes(),
                Vocabulary.of(eurojoint),
                spec.commandLine().getOut());
    }
}
