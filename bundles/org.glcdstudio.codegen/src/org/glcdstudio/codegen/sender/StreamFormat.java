package org.glcdstudio.codegen.sender;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.code.ByteLines;
import org.glcdstudio.formats.code.Identifiers;
import org.glcdstudio.panels.Panel;

/** The forms that a stream is exported in. No name or text from the user goes into one, except as bytes. */
public enum StreamFormat {
    BINARY("Binary", "bin"), C("C array", "h"), ARDUINO("Arduino sketch", "ino"),
    PYTHON("Python script for pyserial", "py"), STAMP("BASIC Stamp 2", "bs2"), PROTON("PROTON BASIC", "bas");

    private final String title;
    private final String extension;

    StreamFormat(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    public static Optional<StreamFormat> forExtension(String extension) {
        return Stream.of(values()).filter(format -> format.extension.equals(extension)).findFirst();
    }

    /** Whether it is a program that keeps the panel from being overrun, and not just the bytes. */
    public boolean paces() {
        return compareTo(C) > 0;
    }

    /**
     * Whether a picture in it may depend on when its bytes arrive. A Stamp does not listen, so it could only guess when
     * a long command has ended.
     */
    public boolean pausesExactly() {
        return paces() && this != STAMP;
    }

    /** What this form cannot hold of a stream, and which boards cannot hold the form. */
    public List<String> losses(Composition composition) {
        List<String> losses = new ArrayList<>();
        if (!paces() && !composition.program().waits().isEmpty()) {
            losses.add("Bare bytes hold no pauses, so the waits are left out.");
        }
        try {
            misfit(composition).ifPresent(losses::add);
        } catch (InputException refused) {
            // Writing fails in the same way, and says why.
        }
        return losses;
    }

    private Optional<String> misfit(Composition composition) throws InputException {
        return switch (this) {
            case C -> composition.bytes().length <= ArduinoSender.AVR_ARRAY_BYTES ? Optional.empty()
                    : Optional.of("The array has 32 KB or more, so it does not compile for an AVR board.");
            case ARDUINO -> new ArduinoSender(SendPlan.of(composition)).misfit();
            case PROTON -> BasicSender.picMisfit(composition);
            default -> Optional.empty();
        };
    }

    public byte[] write(Path file, Composition composition) throws InputException {
        if (this == BINARY) {
            return composition.bytes();
        }
        if (composition.bytes().length == 0) {
            throw new InputException(file, "The stream is empty, so there is nothing to export.");
        }
        return Output.utf8(switch (this) {
            case C -> header(file, composition);
            case ARDUINO -> new ArduinoSender(SendPlan.of(composition)).write();
            case PYTHON -> PythonSender.write(SendPlan.of(composition));
            case STAMP -> BasicSender.stamp(file, composition);
            default -> BasicSender.proton(file, composition);
        });
    }

    private static String header(Path file, Composition composition) {
        Panel panel = composition.panel();
        return SenderText.heading("/* ", "A stream for " + panel.id(), panel).replace("\n", " */\n")
                + " */\n#include <stdint.h>\n" + ByteLines.PROGMEM + "\nstatic const uint8_t "
                + new Identifiers().from(Input.stem(file)) + "_stream[] PROGMEM = {\n"
                + ByteLines.c(composition.bytes()) + "};\n";
    }
}
