package org.eurojoint;

import java.util.Optional;
import org.eurojoint.result.Detail;
import org.eurojoint.spi.Edition;
import org.jspecify.annotations.Nullable;

/** How joints are checked. Immutable: each method returns a changed copy. */
public final class CheckOptions {
    private static final CheckOptions DEFAULTS = new CheckOptions(Detail.FULL, null, null, false);

    private final Detail detail;
    private final @Nullable Edition edition;
    private final @Nullable String annex;
    private final boolean strict;

    private CheckOptions(Detail detail, @Nullable Edition edition, @Nullable String annex, boolean strict) {
        this.strict = strict;
        this.detail = detail;
        this.edition = edition;
        this.annex = annex;
    }

    /** {@link Detail#FULL}, with each joint's own edition and annex. */
    public static CheckOptions defaults() {
        return DEFAULTS;
    }

    public CheckOptions withDetail(Detail wanted) {
        return new CheckOptions(wanted, edition, annex, strict);
    }

    /** Overrides each joint's edition. */
    public CheckOptions withEdition(Edition wanted) {
        return new CheckOptions(detail, wanted, annex, strict);
    }

    /** Overrides each joint's annex. */
    public CheckOptions withAnnex(String id) {
        return new CheckOptions(detail, edition, id, strict);
    }

    /** A strict check makes a joint incomplete if its pass relies on an assumption, whatever the {@link Detail}. */
    public CheckOptions withStrict(boolean wanted) {
        return new CheckOptions(detail, edition, annex, wanted);
    }

    public boolean isStrict() {
        return strict;
    }

    public Detail detail() {
        return detail;
    }

    public Optional<Edition> edition() {
        return Optional.ofNullable(edition);
    }

    public Optional<String> annex() {
        return Optional.ofNullable(annex);
    }
}
