package org.eurojoint.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.eurojoint.result.Progress;
import org.eurojoint.text.Numbers;

/** One line on a terminal that shows how a search or a project goes, once it has run for a second. */
final class ProgressLine implements Consumer<Progress> {
    private static final long PAUSE = TimeUnit.SECONDS.toNanos(1);

    private final PrintWriter terminal;
    private final boolean shown;
    private final LongSupplier clock;
    private long last;
    private final long start;
    private String line = "";
    private boolean visible;

    ProgressLine(PrintWriter terminal, boolean shown, LongSupplier clock) {
        this.terminal = terminal;
        this.shown = shown;
        this.clock = clock;
        start = clock.getAsLong();
        last = start;
    }

    static ProgressLine on(PrintWriter err) {
        return new ProgressLine(err, Boolean.getBoolean("eurojoint.terminal") || hasConsole(), System::nanoTime);
    }

    /** Java sees no terminal where only standard error is one, so the launcher tells. JDK 22 to 24 see one always. */
    @SuppressWarnings("SystemConsoleNull") // the test that works before JDK 22
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    @Override
    public void accept(Progress progress) {
        show(() -> progress.checked() + " designs checked; none below " + Numbers.brief(progress.lowerBound())
                + (progress.best().isPresent()
                        ? "; best " + Numbers.brief(progress.best().getAsDouble())
                        : ""));
    }

    /** The text changes once a second. A line that was wiped comes back at once. */
    void show(Supplier<String> text) {
        if (shown && clock.getAsLong() - last >= PAUSE) {
            wipe();
            last = clock.getAsLong();
            line = text.get();
        }
        if (!visible && !line.isEmpty()) {
            terminal.print(line);
            terminal.flush();
            visible = true;
        }
    }

    /** Makes room for other output. */
    void wipe() {
        if (visible) {
            terminal.print("\r" + " ".repeat(line.length()) + "\r");
            terminal.flush();
            visible = false;
        }
    }

    long seconds() {
        return TimeUnit.NANOSECONDS.toSeconds(clock.getAsLong() - start);
    }
}
