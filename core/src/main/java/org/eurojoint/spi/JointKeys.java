package org.eurojoint.spi;

/** What a joint's file says, for an annex to tell whether the joint concerns it. */
public interface JointKeys {
    /** The value of {@code type:}. */
    String type();

    /** Whether a key of this name (not a path), at any depth outside the loads, has this value. Case and decimal marks do not count. */
    boolean anyKeyEquals(String key, String value);
}
