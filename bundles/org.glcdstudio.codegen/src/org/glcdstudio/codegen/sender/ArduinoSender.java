package org.glcdstudio.codegen.sender;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Words;
import org.glcdstudio.formats.code.ByteLines;

/** Writes an Arduino sketch. */
final class ArduinoSender {
    /** An Uno's flash beside its boot loader. */
    private static final int UNO_BYTES = 32_256;

    /** What a sketch takes besides its arrays, with the Wire library and without. */
    private static final int I2C_CODE_BYTES = 4300;
    private static final int SERIAL_CODE_BYTES = 3500;

    /** An AVR's compiler takes no larger array. */
    static final int AVR_ARRAY_BYTES = 32_767;

    /** An AVR's pointers reach the first 64 KB of flash, and the core's own tables have to lie there too. */
    private static final int AVR_DATA_BYTES = 63_000;
    private static final int ENTRIES_PER_LINE = 4;

    private final SendPlan plan;
    private final byte[] stream;
    private final StepTable table;

    ArduinoSender(SendPlan plan) {
        this.plan = plan;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        plan.steps().forEach(step -> bytes.writeBytes(step.bytes()));
        stream = bytes.toByteArray();
        table = StepTable.of(plan.steps(), plan.panel().adapter().i2cAddress().orElse(plan.panel().baud()));
    }

    private boolean isOnI2c() {
        return plan.link() == SenderLink.SMART;
    }

    private boolean fitsAnAvr() {
        return stream.length + table.bytes() <= AVR_DATA_BYTES;
    }

    /** Says which boards are too small for the sketch, if an Uno is. */
    Optional<String> misfit() {
        int size = stream.length + table.bytes() + (isOnI2c() ? I2C_CODE_BYTES : SERIAL_CODE_BYTES);
        return size <= UNO_BYTES ? Optional.empty()
                : Optional.of("The sketch takes about " + Words.count(size, "byte") + " of flash, and an Uno has "
                        + String.format(Locale.ROOT, "%,d", UNO_BYTES) + ". It needs "
                        + (fitsAnAvr() ? "a Mega or " : "") + "a 32-bit board.");
    }

    String write() throws InputException {
        if (table.settings().size() > StepTable.MOST + 1) {
            throw new InputException(Place.of("export"),
                    "The stream uses more than " + (StepTable.MOST + 1) + " baud rates, which a sketch cannot hold.");
        }
        StringBuilder entries = new StringBuilder();
        for (int at = 0; at < table.entries().size(); at += ENTRIES_PER_LINE) {
            entries.append("    " + String.join(", ",
                    table.entries().subList(at, Math.min(table.entries().size(), at + ENTRIES_PER_LINE))) + ",\n");
        }
        SenderText text = new SenderText(plan.trace());
        String title = "Sends a stream to a " + plan.panel().id() + " without overrunning it.";
        return text
                .with("HEADING", SenderText.heading("// ", title, plan.panel())
                        + misfit().map(words -> "\n// " + words).orElse(""))
                .with("PORT", isOnI2c() ? "#include <Wire.h>"
                        : "\n#define PANEL Serial  // the port that the panel is wired to")
                .with("STREAM", streamCode()).with("STEPS", entries).with("MARKS", marksCode())
                .with("SETTINGS", table.settings().stream().map(each -> isOnI2c() ? Words.hex(each) : each.toString())
                        .collect(Collectors.joining(", ")))
                .with("PATIENCE", plan.patienceMillis())
                .with("LINK", linkParts().map(part -> text.fill("arduino/" + part + ".ino"))
                        .collect(Collectors.joining("\n")))
                .fill("arduino/sketch.ino");
    }

    /** The link's own file, after those that it shares with other links. */
    private Stream<String> linkParts() {
        String own = plan.link().fileName();
        return switch (plan.link()) {
            case SMART -> Stream.of("wire_time_out", own);
            case STOCK, TIMED -> Stream.of("serial", "unanswered", own);
            case COUNTED, PROTON, BRIDGE -> Stream.of("serial", own);
        };
    }

    private static String array(String name, byte[] bytes) {
        return "static const uint8_t " + name + "[] PROGMEM = {\n" + ByteLines.c(bytes) + "};\n\n";
    }

    private String streamCode() {
        String reader = "static uint8_t streamByte(uint32_t at) {\n  return pgm_read_byte(%s);\n}";
        if (!fitsAnAvr()) {
            return "#ifdef __AVR__\n#error \"This stream is too long for an AVR board.\"\n#endif\n\n"
                    + array("stream", stream) + reader.formatted("&stream[at]");
        }
        if (stream.length <= AVR_ARRAY_BYTES) {
            return array("stream", stream) + reader.formatted("&stream[at]");
        }
        return array("stream", Arrays.copyOf(stream, AVR_ARRAY_BYTES)) + "// An AVR takes no array of 32 KB.\n"
                + array("streamEnd", Arrays.copyOfRange(stream, AVR_ARRAY_BYTES, stream.length))
                + reader.formatted("at < sizeof stream ? &stream[at] : &streamEnd[at - sizeof stream]");
    }

    private String marksCode() {
        return table.marks().length == 0 ? "static bool isMarked(uint32_t) {\n  return false;\n}"
                : "// A bit for each byte of the stream, set where an answer has to be waited for.\n"
                        + array("marks", table.marks()) + "static bool isMarked(uint32_t at) {\n"
                        + "  return pgm_read_byte(&marks[at / 8]) >> at % 8 & 1;\n}";
    }
}
