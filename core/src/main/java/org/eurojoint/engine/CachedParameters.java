package org.eurojoint.engine;

import org.eurojoint.result.Parameter;
import org.eurojoint.spi.Parameters;

/** A rule book's parameters, with those that nearly every formula asks for at hand. */
record CachedParameters(RuleBook book, double gammaM0, double gammaM1, double gammaM2) implements Parameters {
    CachedParameters(RuleBook book) {
        this(book, book.gammaM0(), book.gammaM1(), book.gammaM2());
    }

    @Override
    public double value(Parameter parameter) {
        return book.value(parameter);
    }
}
