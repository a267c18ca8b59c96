package org.eurojoint.report;

import java.util.Locale;

/** The ranges of utilisation that have a colour each. */
enum Band {
    LOW("up to 0.5"),
    MIDDLE("up to 0.8"),
    HIGH("up to 1"),
    OVER("over 1");

    final String range;

    Band(String range) {
        this.range = range;
    }

    static Band of(double utilisation) {
        return utilisation <= 0.5 ? LOW : utilisation <= 0.8 ? MIDDLE : utilisation <= 1 + 1e-12 ? HIGH : OVER;
    }

    String style() {
        return "band-" + name().toLowerCase(Locale.ROOT);
    }
}
