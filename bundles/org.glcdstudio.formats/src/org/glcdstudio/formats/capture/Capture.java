package org.glcdstudio.formats.capture;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Words;
import org.glcdstudio.formats.ForeignFile;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.PictureFormat;
import org.glcdstudio.formats.image.Images;
import org.glcdstudio.formats.source.Declaration;
import org.glcdstudio.formats.source.Language;
import org.glcdstudio.formats.source.SourceCode;

/**
 * A captured stream, read by its content.
 *
 * @param channels the likeliest to be the panel's first. There is at least one.
 * @param warnings what was guessed about the whole file, or left out of it
 */
public record Capture(Place place, List<CaptureChannel> channels, List<Problem> warnings) {
    static final String KINDS = "bare bytes in a .bin file, hex dumps, arrays in source code, serial monitors' logs, "
            + "and the CSV and text that Saleae Logic, PulseView and sigrok-cli export";
    private static final Pattern DECLARES = Pattern.compile("=\\s*+(?:\\{|\\[|\\(?\\s*+b?[\"']|bytes|bytearray)");

    public static Capture read(Path file) throws InputException {
        return parse(file, Input.bytes(file, Limits.TEXT_BYTES));
    }

    /** Like {@link #read}, for a file that has been read already. */
    public static Capture parse(Path file, byte[] bytes) throws InputException {
        CaptureBuilder out = new CaptureBuilder(Place.of(file));
        if (PictureFormat.isBare(file)) {
            return out.of(bytes);
        }
        if (Input.startsWith(bytes, 'P', 'K', 3, 4) || Set.of("sal", "logicdata").contains(Input.extension(file))) {
            throw new InputException(file, "This seems to be a ZIP archive or a logic analyser's saved session. "
                    + "Export its decoded bytes as CSV or text. GLCD Studio reads " + KINDS + ".");
        }
        // A stream of printed text has few control characters too, so only the name can tell source code from it.
        if (!(Language.isSourceName(Input.extension(file)) ? Input.isSourceText(bytes) : Input.isText(bytes))) {
            ForeignFile.kind(bytes).or(() -> Optional.of(Images.kind(bytes)).filter(kind -> !kind.isEmpty())
                    .map(kind -> "an image (" + kind + ")"))
                    .ifPresent(kind -> out.warn(0, "This seems to be " + kind + ", but it was taken as the stream "
                            + "itself. GLCD Studio reads " + KINDS + "."));
            return out.of(bytes);
        }
        String text = Input.text(bytes);
        if (SampleCsv.recognises(text)) {
            SampleCsv.read(text, out);
        } else if (AnalyserCsv.recognises(text)) {
            AnalyserCsv.read(text, out);
        } else if (SigrokText.recognises(text)) {
            SigrokText.read(text, out);
        } else if (HexDump.recognises(text)) {
            HexDump.read(text, out);
        } else if (!MonitorLog.hasTimes(text) && isSource(file, text)) {
            arrays(SourceCode.read(file.toString(), text), out);
        } else {
            MonitorLog.read(text, out);
        }
        return out.build();
    }

    private static boolean isSource(Path file, String text) {
        return DECLARES.matcher(text).find() || text.stripLeading().matches("(?s)(\\{|b[\"']).*")
                || Input.extension(file).equals("bas");
    }

    private static void arrays(SourceCode code, CaptureBuilder out) throws InputException {
        List<Declaration> exported = ExportedSketch.streamParts(code);
        if (!exported.isEmpty()) {
            ChannelBuilder stream = out.channel(exported.get(0).name());
            for (Declaration part : exported) {
                stream.add(code.bytes(part));
            }
            return;
        }
        List<Declaration> arrays = code.arrays().stream()
                .sorted(Comparator.comparingInt((Declaration array) -> -array.bytes().map(bytes -> bytes.length)
                        .orElse(array.value().items().size())))
                .toList();
        if (arrays.isEmpty()) {
            throw out.error(0, "There is no array of bytes in this text. GLCD Studio reads " + KINDS + ".");
        }
        // A mistake in the longest array is reported, so that a shorter one is not taken in its place.
        code.bytes(arrays.get(0));
        Set<String> names = new HashSet<>();
        for (Declaration array : arrays.stream().filter(each -> each.bytes().isPresent())
                .limit(CaptureBuilder.MOST_CHANNELS).toList()) {
            out.channel(names.add(array.name()) && !array.name().isEmpty() ? array.name()
                    : "line-" + code.place(array).line()).add(code.bytes(array));
        }
    }

    /**
     * The bytes of one channel. The other channels are named in a warning, unless this one was asked for.
     *
     * @param name an empty string for the likeliest
     */
    public byte[] stream(String name, Consumer<Problem> warn) throws InputException {
        CaptureChannel taken = channels.stream().filter(each -> name.isEmpty() || each.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(place,
                        "There is no channel " + Words.quote(name) + " here. The capture has " + listed() + "."));
        warnings.forEach(warn);
        if (name.isEmpty() && channels.size() > 1) {
            warn.accept(Problem.warning(place, "The capture has " + listed() + ". Only " + Words.quote(taken.name())
                    + " was taken. Choose another with --channel."));
        }
        taken.warnings().forEach(warn);
        return taken.bytes();
    }

    private String listed() {
        return Words.firstFew(channels, CaptureChannel::title);
    }
}
