package org.glcdstudio.codegen.sender;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.code.ByteLines;
import org.glcdstudio.formats.code.Identifiers;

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

    /** What this form cannot hold of a stream. */
    public List<String> losses(Composition composition) {
        return compareTo(C) <= 0 && !composition.program().waits().isEmpty()
                ? List.of("Bare bytes hold no pauses, so the waits are left out.") : List.of();
    }

    public byte[] write(Path file, Composition composition) throws InputException {
        if (this == BINARY) {
            return composition.bytes();
        }
        if (composition.bytes().length == 0) {
            throw new InputException(file, "The stream is empty, so there is nothing to export.");
        }
        return Output.utf8(switch (this) {
            case C -> "/* A stream for " + composition.panel().id() + " */\n#include <stdint.h>\n" + ByteLines.PROGMEM
                    + "\nconst uint8_t " + new Identifiers().from(Input.stem(file)) + "_stream[] PROGMEM = {\n"
                    + ByteLines.c(composition.bytes()) + "};\n";
            case ARDUINO -> SenderPrograms.arduino(composition);
            case PYTHON -> SenderPrograms.python(composition);
            default -> SenderPrograms.basic(file, composition, this == STAMP);
        });
    }
}
