package org.glcdstudio.panels.link;

/** How far a slot is known to hold what was sent. */
public enum Verdict {
    READ_BACK("verified by reading back"),
    SIZE_READ_BACK("acknowledged, and its size read back; the panel cannot read pixels back"),
    UNVERIFIED("acknowledged, but not verified: the panel cannot read it back");

    private final String words;

    Verdict(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
