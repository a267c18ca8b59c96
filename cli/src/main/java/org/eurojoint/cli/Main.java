package org.eurojoint.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.eurojoint.PluginException;
import org.eurojoint.spi.Edition;
import org.eurojoint.text.TextTable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code eurojoint} command. */
@Command(
        name = "eurojoint",
        description = "Designs steel joints to EN 1993-1-8.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {
            CheckCommand.class,
            OptimiseCommand.class,
            CompareCommand.class,
            NewCommand.class,
            SchemaCommand.class,
            AnnexesCommand.class,
            ComponentsCommand.class,
            SectionsCommand.class
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:every check holds, or no loads were given",
            "1:a check fails",
            "2:the input is invalid",
            "3:outside a range of validity, or a check could not be made",
            "4:Eurojoint itself could not run or write its output"
        })
public final class Main {
    static final int INVALID = 2;
    static final int BROKEN = 4;

    private Main() {}

    public static void main(String[] args) {
        int exit = BROKEN;
        try {
            exit = run(utf8(FileDescriptor.out), utf8(FileDescriptor.err), args);
        } catch (OutOfMemoryError e) {
            System.err.println("eurojoint: out of memory; allow more with JAVA_OPTS=-Xmx4g, or split the input");
        }
        System.exit(exit);
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        int exit = new CommandLine(new Main())
                .registerConverter(Edition.class, name -> {
                    try {
                        return Edition.named(name);
                    } catch (IllegalArgumentException e) {
                        throw new CommandLine.TypeConversionException(e.getMessage());
                    }
                })
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((exception, command, parsed) -> {
                    boolean isPlugin = exception instanceof PluginException;
                    Throwable cause =
                            exception instanceof UncheckedIOException wrapped ? wrapped.getCause() : exception;
                    String.valueOf(
                                    isPlugin || cause instanceof IOException
                                            ? Objects.requireNonNull(cause).getMessage()
                                            : exception)
                            .lines()
                            .forEach(line -> err.println("eurojoint: " + TextTable.printable(line)));
                    return isPlugin ? INVALID : BROKEN;
                })
                .execute(args);
        // A verdict that nobody could read must not look like a pass.
        if (out.checkError()) {
            err.println("eurojoint: the output could not be written");
            exit = BROKEN;
        }
        err.flush();
        return exit;
    }

    /** The default charset would print γ as '?' in the C locale. */
    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Optional.ofNullable(Main.class.getModule().getDescriptor())
                    .flatMap(module -> module.rawVersion())
                    .or(() -> Optional.ofNullable(Main.class.getPackage().getImplementationVersion()))
                    .orElse("(unpackaged)");
            return new String[] {"eurojoint " + version};
        }
    }
}
