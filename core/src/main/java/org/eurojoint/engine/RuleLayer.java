package org.eurojoint.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.eurojoint.PluginException;
import org.eurojoint.result.Origin;
import org.eurojoint.result.Parameter;
import org.eurojoint.result.ParameterValue;
import org.eurojoint.result.RuleChoice;
import org.eurojoint.result.Source;
import org.eurojoint.spi.Bindings;

/** The parameters and rules of one origin. */
final class RuleLayer implements Bindings {
    /** A rule, and how it is bound. */
    record Bound<T>(Class<T> type, T rule, RuleChoice choice) {}

    private final Origin origin;
    private final Map<String, ParameterValue> parameters = new LinkedHashMap<>();
    private final Map<Class<?>, Bound<?>> rules = new LinkedHashMap<>();

    RuleLayer(Origin origin) {
        this.origin = origin;
    }

    /** Lets one provider bind, and blames it for whatever goes wrong. */
    <T> void take(Provider<T> provider, BiConsumer<T, Bindings> bind) {
        try {
            bind.accept(provider.factory().get(), this);
        } catch (RuntimeException | LinkageError e) {
            throw new PluginException(provider + " failed: " + e, e);
        }
    }

    @Override
    public void set(Parameter parameter, double value, Source source) {
        if (!Double.isFinite(value) || value <= 0) {
            throw new IllegalArgumentException(parameter.key() + " must be positive and finite, not " + value);
        }
        if (value < parameter.least() || value > parameter.greatest()) {
            throw new IllegalArgumentException(parameter.key() + " must be from " + parameter.least() + " to "
                    + parameter.greatest() + ", not " + value);
        }
        if (parameters.put(parameter.key(), new ParameterValue(parameter, value, origin, source)) != null) {
            throw new IllegalArgumentException(parameter.key() + " is already set");
        }
    }

    @Override
    public <T> void rule(Class<T> type, T rule, String summary, Source source) {
        if (rules.put(type, new Bound<>(type, rule, new RuleChoice(summary, origin, source))) != null) {
            throw new IllegalArgumentException("the rule " + type.getName() + " is already bound");
        }
    }

    Map<String, ParameterValue> parameters() {
        return parameters;
    }

    Map<Class<?>, Bound<?>> rules() {
        return rules;
    }
}
