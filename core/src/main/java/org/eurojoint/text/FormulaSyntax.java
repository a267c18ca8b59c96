package org.eurojoint.text;

import java.util.regex.Pattern;

/** How a formula's text falls into words, for all that reads it. */
public final class FormulaSyntax {
    /** A symbol or a function. A comma belongs to it unless a space follows. */
    public static final Pattern NAME = Pattern.compile("\\p{L}(?:[\\p{L}\\p{N}_]|,(?=[\\p{L}\\p{N}]))*");

    /** A number, a name, or any other single character. */
    public static final Pattern TOKEN = Pattern.compile("\\d[\\d.]*|" + NAME.pattern() + "|\\S");

    private FormulaSyntax() {}
}
