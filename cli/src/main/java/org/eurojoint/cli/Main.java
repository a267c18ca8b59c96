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
import org.eurojoint.binding.Preloading;
import org.eurojoint.text.TextTable;

/** The {@code eurojoint} program. */
public final class Main {
    static final int INVALID = 2;
    static final int BROKEN = 4;

    private Main() {}

    public static void main(String[] args) {
        configureLibraries();
        Thread preloading = new Thread(new Preloading());
        preloading.setDaemon(true);
        preloading.start();
        int exit = BROKEN;
        try {
            exit = run(utf8(FileDescriptor.out), utf8(FileDescriptor.err), args);
        } catch (OutOfMemoryError e) {
            System.err.println("eurojoint: out of memory; allow more with JAVA_OPTS=-Xmx4g, or split the input");
        }
        System.exit(exit);
    }

    static void configureLibraries() {
        // Generated classes cost a short run more than they save, and from Java 24 they draw a warning.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        // Otherwise picocli looks for Groovy in every jar, and loads converters that no option needs.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*|java.time.*");
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        Optional<CheckCommand> plain = CheckCommand.plain(args);
        int exit;
        try {
            exit = plain.isPresent() ? plain.get().run(out, err) : Commands.execute(out, err, args);
        } catch (IOException | RuntimeException e) {
            exit = report(e, err);
        }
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

    /** Prints it without a stack trace, and returns the exit status. */
    static int report(Exception exception, PrintWriter err) {
        boolean isInput = exception instanceof PluginException || exception instanceof UsageException;
        Throwable cause = exception instanceof UncheckedIOException wrapped
                ? Objects.requireNonNull(wrapped.getCause())
                : exception;
        String.valueOf(isInput || cause instanceof IOException ? cause.getMessage() : cause)
                .lines()
                .forEach(line -> err.println("eurojoint: " + TextTable.printable(line)));
        return isInput ? INVALID : BROKEN;
    }
}
