package org.glcdstudio.panels.link;

/** How far a slot is known to hold what was sent. */
public enum Verification {
    READ_BACK("written, and verified by reading it back"),
    SIZE_READ_BACK("written; size verified, pixels cannot be read back"),
    UNVERIFIED("sent, but not verified: it cannot be read back");

    private final String words;

    Verification(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
