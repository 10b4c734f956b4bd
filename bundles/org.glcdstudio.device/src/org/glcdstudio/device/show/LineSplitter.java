package org.glcdstudio.device.show;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Words;
import org.glcdstudio.formats.Input;

/** Makes lines of UTF-8 text from bytes that arrive in any pieces. It never holds more than one line. */
final class LineSplitter {
    static final int LONGEST_LINE = 4096;
    private final String source;
    private final BiConsumer<String, Place> lines;
    private final Consumer<Problem> errors;
    private final ByteBuffer line = ByteBuffer.allocate(LONGEST_LINE);
    private boolean tooLong;
    private boolean afterReturn;
    private int number = 1;

    /** @param lines hears each line that is not blank, without its line end */
    LineSplitter(String source, BiConsumer<String, Place> lines, Consumer<Problem> errors) {
        this.source = source;
        this.lines = lines;
        this.errors = errors;
    }

    void add(byte[] bytes, int length) {
        for (int i = 0; i < length; i++) {
            byte value = bytes[i];
            if (value == '\r' || value == '\n' && !afterReturn) {
                endLine();
            } else if (value != '\n' && line.hasRemaining()) {
                line.put(value);
            } else if (value != '\n') {
                tooLong = true;
            }
            afterReturn = value == '\r';
        }
    }

    /** Also for the end of the input, as the last line needs no line end. */
    void endLine() {
        Place place = new Place(source, number, 1, line.position());
        Optional<String> text = decoded(line.flip());
        if (tooLong) {
            errors.accept(Problem.error(place,
                    "This line is longer than the limit of " + Words.count(LONGEST_LINE, "byte") + "."));
        } else if (text.isEmpty()) {
            errors.accept(Problem.error(place, "This line is not UTF-8 text."));
        } else if (!text.get().isBlank()) {
            lines.accept(text.get(), place);
        }
        line.clear();
        tooLong = false;
        // A feed may outlive an int, and then its lines are counted from 1 again.
        number = number % Integer.MAX_VALUE + 1;
    }

    /** The text without a byte-order mark. Zero bytes are valid UTF-8, but they are the sign of UTF-16. */
    private static Optional<String> decoded(ByteBuffer bytes) {
        try {
            String text = StandardCharsets.UTF_8.newDecoder().decode(bytes).toString();
            return text.indexOf(0) >= 0 ? Optional.empty() : Optional.of(Input.plain(text));
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
