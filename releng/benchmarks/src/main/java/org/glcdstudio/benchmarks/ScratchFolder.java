package org.glcdstudio.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.PictureFormat;

/** A scratch folder in which the bridge's benchmarks build and run programs. */
record ScratchFolder(Path folder) implements AutoCloseable {
    static ScratchFolder create() throws IOException {
        return new ScratchFolder(Files.createTempDirectory("bridge"));
    }

    /** The PBM files of a folder, in order of name. */
    static List<Bitmap> stills(Path stills) throws IOException, InputException {
        List<Bitmap> pictures = new ArrayList<>();
        try (Stream<Path> files = Files.list(stills)) {
            for (Path file : files.filter(each -> Input.extension(each).equals("pbm")).sorted().toList()) {
                pictures.add(new Assets(file, null, List.of()).frames(file).picture(0));
            }
        }
        return pictures;
    }

    /** Gives the file's whole path. */
    String write(String name, byte[] content) throws InputException {
        Output.write(folder.resolve(name), content);
        return folder.resolve(name).toString();
    }

    String write(String name, Bitmap picture) throws InputException {
        return write(name, PictureFormat.PBM.write(Path.of(name), picture));
    }

    void copy(String resource, String name) throws IOException, InputException {
        try (InputStream in = Objects.requireNonNull(ScratchFolder.class.getResourceAsStream(resource), resource)) {
            write(name, in.readAllBytes());
        }
    }

    /** Runs a program that has to succeed, and gives what it printed. */
    String run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String printed = Input.text(process.getInputStream().readAllBytes());
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed:\n" + printed);
        }
        return printed;
    }

    @Override
    public void close() throws InputException {
        new Output().delete(folder).commit();
    }
}
