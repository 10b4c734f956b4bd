package org.glcdstudio.composer.script;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Words;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.Parameter;
import org.glcdstudio.panels.command.Payload;

/** The statements that a firmware's command table defines. */
record PanelStatements(Panel panel, Assets assets, Arguments in) {
    Command read(CommandSpec spec) throws InputException {
        Payload payload = spec.payload();
        List<Parameter> parameters = spec.parameters();
        int[] values = new int[parameters.size()];
        Bitmap picture = null;
        for (int i = 0; i < values.length && picture == null; i++) {
            if (payload.kind() == Payload.PayloadKind.PICTURE && i == values.length - 2 && in.hasText()) {
                picture = picture();
                values[i] = picture.width();
                values[i + 1] = picture.height();
            } else if (payload.kind() != Payload.PayloadKind.BYTES || i != payload.mark()) {
                values[i] = in.number(parameters.get(i));
            }
        }
        Command command = spec.call(values);
        command = switch (payload.kind()) {
            case NONE -> command;
            case TEXT -> text(command);
            case POINTS -> command.with(points());
            case BYTES -> counted(command);
            case SCREEN ->
                    command.with(exactly(payload.length().applyAsInt(values), in.hasText() ? screen() : bytes(in)));
            case PICTURE -> sized(command, picture == null ? bytes(in) : Packing.PAGES.pack(picture));
        };
        in.end();
        String refusal = panel.rules().refusal(command);
        if (!refusal.isEmpty()) {
            throw new InputException(in.statement().place(), refusal);
        }
        return command;
    }

    /** The rest of the arguments: numbers, and strings that stand for a byte a character. */
    static byte[] bytes(Arguments in) throws InputException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        do {
            if (in.hasText()) {
                bytes.writeBytes(latin(in, in.text("text")).getBytes(StandardCharsets.ISO_8859_1));
            } else {
                bytes.write(in.number("a byte", 0, 255));
            }
            if (bytes.size() > Limits.STREAM_BYTES) {
                throw in.error(
                        "The stream is longer than the limit of " + Words.count(Limits.STREAM_BYTES, "byte") + ".");
            }
        } while (in.hasMore());
        return bytes.toByteArray();
    }

    private static String latin(Arguments in, String text) throws InputException {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xff) {
                throw Arguments.error(in.last(), i, Words.codePoint(text.codePointAt(i)) + " does not fit in a byte.");
            }
        }
        return text;
    }

    private Command text(Command bare) throws InputException {
        Command command = bare.with(latin(in, in.value("the text").toString()));
        int longest = bare.spec().payload().length().applyAsInt(bare.arguments());
        if (command.data().length > longest) {
            throw in.error(
                    "The text has " + command.data().length + " characters, and the panel takes " + longest + ".");
        }
        int bad = panel.codec().unprintable(command);
        if (bad >= 0) {
            throw Arguments.error(in.last(), bad, "The panel would not take "
                    + Words.quote(command.text().substring(bad, bad + 1)) + " for text here.");
        }
        return command;
    }

    private byte[] points() throws InputException {
        ByteArrayOutputStream points = new ByteArrayOutputStream();
        while (in.hasMore() || points.size() < 4) {
            points.write(in.number("x", 0, panel.width() - 1));
            points.write(in.number("y", 0, panel.height() - 1));
        }
        return points.toByteArray();
    }

    private Command counted(Command bare) throws InputException {
        byte[] data = bytes(in);
        int index = bare.spec().payload().mark();
        Parameter count = bare.spec().parameters().get(index);
        if (!count.accepts(data.length)) {
            throw new InputException(in.statement().place(), "There are " + Words.count(data.length, "byte")
                    + ", and the panel takes " + count.min() + " to " + count.max() + ".");
        }
        int[] values = bare.arguments().clone();
        values[index] = data.length;
        return bare.spec().call(values).with(data);
    }

    private Bitmap picture() throws InputException {
        String name = in.text("the file");
        return in.reading(() -> assets.sprite(name)).picture(0);
    }

    private byte[] screen() throws InputException {
        Bitmap picture = picture();
        if (!panel.bounds().contains(picture.bounds())) {
            throw in.error(
                    "The picture is " + picture.width() + "x" + picture.height() + ", which is larger than the panel.");
        }
        return Packing.PAGES.pack(picture.crop(panel.bounds()));
    }

    private Command sized(Command bare, byte[] data) throws InputException {
        int[] values = bare.arguments();
        int needed = Packing.PAGES.length(values[values.length - 2], values[values.length - 1]);
        int read = bare.spec().payload().length().applyAsInt(values);
        if (!bare.isInRange() || read < needed) {
            throw new InputException(in.statement().place(), "A picture of " + values[values.length - 2] + "x"
                    + values[values.length - 1] + " is too big for " + bare.name() + ".");
        }
        return bare.with(Arrays.copyOf(data.length == read ? data : exactly(needed, data), read));
    }

    private byte[] exactly(int length, byte[] data) throws InputException {
        if (data.length != length) {
            throw new InputException(in.statement().place(),
                    "The picture takes " + Words.count(length, "byte") + ", but there are " + data.length + ".");
        }
        return data;
    }
}
