package org.glcdstudio.core;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** An input cannot be used. The problems say where and why, in words meant for the user. */
public final class InputException extends Exception {
    private static final long serialVersionUID = 1L;
    private final transient List<Problem> problems;

    public InputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")), null, false, false);
        this.problems = List.copyOf(problems);
    }

    public InputException(Place place, String message) {
        this(List.of(Problem.error(place, message)));
    }

    public InputException(Path file, String message) {
        this(Place.of(file), message);
    }

    public List<Problem> problems() {
        return problems;
    }

    /** The first problem's message, without its place. */
    public String reason() {
        return problems.get(0).message();
    }
}
