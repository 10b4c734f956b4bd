package org.glcdstudio.panels.link;

/** How far a slot is known to hold what was sent. */
public enum Verdict {
    READ_BACK("written, and verified by reading it back"),
    SIZE_READ_BACK("written; its size reads back, but the panel cannot read pixels back"),
    UNVERIFIED("sent and acknowledged, but not verified: the panel cannot read it back");

    private final String words;

    Verdict(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
