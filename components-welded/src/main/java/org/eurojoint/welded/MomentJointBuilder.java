package org.eurojoint.welded;

import org.eurojoint.JointBuilder;

/**
 * The keys that every moment joint has.
 *
 * @param <B> the builder itself
 */
public abstract class MomentJointBuilder<B extends MomentJointBuilder<B>> extends JointBuilder<B> {
    protected MomentJointBuilder(String type) {
        super(type);
    }

    public final B beam(String section, String steel) {
        return beam(Member.of(section, steel));
    }

    public final B beam(Member beam) {
        return set("beam", beam);
    }

    public final B frame(Frame frame) {
        return set("frame", frame);
    }

    /** By default {@link Interaction#EQUILIBRIUM}. */
    public final B interaction(Interaction interaction) {
        return set("interaction", interaction.toString());
    }

    /** Adds a load case. */
    public final B load(LoadCase load) {
        return append("loads", load);
    }
}
