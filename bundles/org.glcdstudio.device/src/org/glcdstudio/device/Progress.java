package org.glcdstudio.device;

/** Hears how far a long operation has come, and can stop it. */
public interface Progress {
    Progress NONE = (what, fraction) -> {};

    /** @param fraction from 0 to 1 of the whole operation */
    void report(String what, double fraction);

    default boolean isCancelled() {
        return false;
    }
}
