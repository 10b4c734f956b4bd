package org.glcdstudio.cli;

/** The arguments do not go together. It ends the program with exit code 2. */
final class Usage extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Usage(String message) {
        super(message, null, false, false);
    }
}
