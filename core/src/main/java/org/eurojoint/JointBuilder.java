package org.eurojoint;

import org.eurojoint.document.JointDocument;
import org.eurojoint.result.Parameter;
import org.eurojoint.spi.Edition;

/**
 * The keys that every joint type has.
 *
 * @param <B> the builder itself
 */
public abstract class JointBuilder<B extends JointBuilder<B>> extends Keys<B> {
    private final String type;

    protected JointBuilder(String type) {
        this.type = type;
    }

    public final B name(String name) {
        return set("name", name);
    }

    public final B edition(Edition edition) {
        return set("edition", edition.toString());
    }

    public final B annex(String id) {
        return set("annex", id);
    }

    /** Overrides a nationally determined parameter for this joint. */
    public final B factor(Parameter parameter, double value) {
        return setWithin("factors", parameter.key(), value);
    }

    public final B goal(Goal goal) {
        return set("optimise", goal);
    }

    /** Gives a key that a plugin's component brought. */
    public final B with(String key, Keys<?> value) {
        return set(key, value);
    }

    /** The joint as described so far. The builder may be changed and used again. */
    public final Joint build() {
        return new JointDocument(toJoint(type), "", type);
    }
}
