package org.eurojoint.text;

import java.util.regex.Pattern;

/** What a formula and its {@link Expression} agree on. */
public final class FormulaSyntax {
    /** A symbol or a function. A comma belongs to it unless a space follows. */
    public static final Pattern NAME = Pattern.compile("\\p{L}(?:[\\p{L}\\p{N}_]|,(?=[\\p{L}\\p{N}]))*");

    private FormulaSyntax() {}
}
