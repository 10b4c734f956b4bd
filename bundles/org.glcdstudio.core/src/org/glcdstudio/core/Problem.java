package org.glcdstudio.core;

import java.util.Locale;

/** Something that the user should know about an input. */
public record Problem(Severity severity, Place place, String message) {
    /** Only an error stops the work. */
    public enum Severity {
        ERROR, WARNING, NOTE
    }

    public static Problem error(Place place, String message) {
        return new Problem(Severity.ERROR, place, message);
    }

    public static Problem warning(Place place, String message) {
        return new Problem(Severity.WARNING, place, message);
    }

    public static Problem note(Place place, String message) {
        return new Problem(Severity.NOTE, place, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The form that compilers use: {@code file:line:column: message}. */
    @Override
    public String toString() {
        return place + ": " + (isError() ? "" : severity.name().toLowerCase(Locale.ROOT) + ": ") + message;
    }
}
