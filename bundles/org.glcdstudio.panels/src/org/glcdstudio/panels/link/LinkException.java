package org.glcdstudio.panels.link;

/** Talking to a panel failed or was cancelled. The message is meant for the user. */
public class LinkException extends Exception {
    private static final long serialVersionUID = 1L;

    public LinkException(String message) {
        super(message, null, false, false);
    }

    /** The line works, but the panel's answer is missing or wrong. Trying again may help. */
    public static final class NoAnswer extends LinkException {
        private static final long serialVersionUID = 1L;

        public NoAnswer(String message) {
            super(message);
        }
    }

    /** The user asked to stop. */
    public static final class Cancelled extends LinkException {
        private static final long serialVersionUID = 1L;

        public Cancelled(String message) {
            super(message);
        }
    }
}
