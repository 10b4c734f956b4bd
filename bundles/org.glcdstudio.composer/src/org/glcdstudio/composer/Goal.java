package org.glcdstudio.composer;

import java.util.Locale;

/** What a stream should be cheap in. */
public enum Goal {
    /** Bytes, which is what the host's flash holds. */
    SIZE,
    /** Time from the first byte to the last pixel. */
    TIME,
    /** Nothing: plain uploads, and no batching. */
    NONE;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
