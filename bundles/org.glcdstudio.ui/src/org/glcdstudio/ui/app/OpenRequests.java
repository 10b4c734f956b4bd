package org.glcdstudio.ui.app;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;

/**
 * The folder through which a second start hands its files to the GLCD Studio that has the workspace. A request is a
 * file with a URI on each line, and deleting it is the answer.
 */
public record OpenRequests(Path folder) {
    private static final String EXTENSION = "open";

    public static OpenRequests of(Path workspace) {
        return new OpenRequests(workspace.resolve(".metadata").resolve("open-requests"));
    }

    /** Gives the request's file, which is there until it has been taken. */
    public Path leave(List<Path> files) throws InputException {
        Path request =
                folder.resolve(System.currentTimeMillis() + "-" + ProcessHandle.current().pid() + "." + EXTENSION);
        Output.write(request,
                Output.utf8(files.stream().map(file -> file.toUri() + "\n").collect(Collectors.joining())));
        return request;
    }

    /** Takes the oldest request. One without files asks only for the window to come to the front. */
    Optional<List<Path>> take() throws InputException {
        String[] names = folder.toFile().list();
        Optional<Path> oldest = names == null ? Optional.empty()
                : Stream.of(names).filter(name -> name.endsWith("." + EXTENSION)).sorted().findFirst()
                        .map(folder::resolve);
        if (oldest.isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(Input.text(oldest.get()).lines().map(line -> Path.of(URI.create(line))).toList());
        } finally {
            withdraw(oldest.get());
        }
    }

    /** Both starts may withdraw the same request at once, so one that is gone already is no failure. */
    void withdraw(Path request) throws InputException {
        try {
            new Output().delete(request).commit();
        } catch (InputException e) {
            if (Files.exists(request)) {
                throw e;
            }
        }
    }
}
