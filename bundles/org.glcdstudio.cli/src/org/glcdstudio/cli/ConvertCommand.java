package org.glcdstudio.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.PictureFormat;
import org.glcdstudio.formats.arrays.SourceArrays;
import org.glcdstudio.formats.font.FontFormat;
import org.glcdstudio.formats.font.FoundFonts;
import org.glcdstudio.formats.font.Gzip;
import org.glcdstudio.panels.catalog.FontFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Converts pictures and fonts.")
final class ConvertCommand extends Subcommand {
    @Mixin
    private Destination destination = new Destination();
    @Option(names = "--to", paramLabel = "EXT",
            description = "The extension of the files in DIR; png or font for --all.")
    private String to =
            "";
    @Option(names = "--format", paramLabel = "NAME", description = {
            "The output's format, where its extension does not decide. For an array that becomes an "
                    + "image, the array's.",
            "Pictures: pages, pages-msb, rows, rows-lsb, xbm, adafruit-gfx, u8g2, ssd1306, micropython, cdata.",
            "Fonts: bdf, font, g12864, sparkfun-alt, sparkfun-holt, adafruit-gfx, u8g2."})
    private String format =
            "";
    @Option(names = "--input-format", paramLabel = "NAME",
            description = "The order of an input array, in place of the one that is found: pages, pages-msb, rows or "
                    + "rows-lsb. Or g12864, for font screens.")
    private String inputFormat =
            "";
    @Option(names = "--scale", paramLabel = "N", description = "Enlarges a font by a whole number, up to 8.")
    private int scale = 1;

    @Option(names = "--one-array", description = "Puts all frames of an animation into one C array, without times.")
    private boolean oneArray;

    @Mixin
    private PictureOptions pictures = new PictureOptions();
    @Mixin
    private ArrayOptions arrays = new ArrayOptions();

    @Mixin
    private FontOptions fonts = new FontOptions();

    @Mixin
    private PanelOptions panel = new PanelOptions();
    @Parameters(paramLabel = "INPUT", arity = "1..*",
            description = "Pictures or fonts. Several pictures can go into one C header.")
    private List<Path> inputs =
            new ArrayList<>();

    @Override
    void run() throws InputException {
        arrays.check();
        if (arrays.lists()) {
            list();
            return;
        }
        destination.check(inputs, true);
        if (arrays.takesAll() && !destination.isFolder()) {
            throw new Usage("--all writes a file for each picture or font, so it needs -d DIR.");
        }
        boolean aboutFonts = isAboutFonts(destination.extension(to));
        String usual = !aboutFonts ? "png" : FontFiles.named(format).map(named -> named.extensions().get(0))
                .orElse("font");
        String extension = destination.extension(arrays.takesAll() && to.isEmpty() ? usual : to);
        if (destination.isFolder() && !extension.matches("[a-z0-9]+")) {
            throw new Usage("-d needs --to EXT, such as --to png.");
        }
        pictures.conversion();
        Output output = new Output();
        if (aboutFonts && oneArray) {
            throw new Usage("--one-array is for pictures.");
        } else if (aboutFonts) {
            convertFonts(extension, output);
        } else if (scale != 1) {
            throw new Usage("--scale is for fonts. Give a picture its size with --size WxH.");
        } else {
            convertPictures(extension, output);
        }
        output.commit();
    }

    private boolean isAboutFonts(String extension) throws InputException {
        if (FontFiles.named(format.isEmpty() ? extension : format).isPresent()
                && PictureFormat.named(format).isEmpty()) {
            return true;
        }
        Path first = inputs.get(0);
        return FontFiles.named(inputFormat).filter(FontFormat::needsNaming).isPresent()
                || Files.isRegularFile(first) && fontConversion(Optional.empty()).holdsFont(first,
                        Gzip.unpack(first, Input.bytes(first)), arrays.name());
    }

    private void convertFonts(String extension, Output output) throws InputException {
        destination.check(inputs, false);
        FontOptions.checkScale(scale);
        Optional<FontFormat> asked = FontFiles.named(format);
        // For a file that becomes a BDF or a font file, --format can only mean the input's.
        FontFormat target = FontFiles.named(extension).or(() -> asked)
                .orElseThrow(() -> new Usage("This is a font. Write it as .bdf or .font, or add --format "
                        + FontFiles.formats().stream().map(FontFormat::word).collect(Collectors.joining("|")) + "."));
        Optional<FontFormat> source = FontFiles.named(inputFormat)
                .or(() -> asked.filter(named -> !named.word().equals(target.word()) && named.needsNaming()));
        FontConversion conversion = fontConversion(source);
        forEach(inputs, input -> {
            byte[] bytes = Gzip.unpack(input, Input.bytes(input));
            FoundFonts found = conversion.find(input, bytes);
            if (arrays.takesAll()) {
                conversion.exportAll(found, bytes, scale, target, name -> destination.of(name, extension), output);
            } else {
                Path file = destination.of(Gzip.innerName(input), extension);
                output.add(file, conversion.export(input, bytes, found.read(arrays.name()), scale, target, file));
            }
        });
    }

    private FontConversion fontConversion(Optional<FontFormat> source) {
        boolean isOrder = !inputFormat.isEmpty() && FontFiles.named(inputFormat).isEmpty();
        return new FontConversion(fonts, pictures, pictureConversion(isOrder ? inputFormat : ""), source,
                isOrder ? Optional.of(named(inputFormat).packing()) : Optional.empty(), err()::println);
    }

    private PictureConversion pictureConversion(String order) {
        return new PictureConversion(pictures, arrays, panel,
                Optional.of(order).filter(word -> !word.isEmpty()).map(word -> named(word).packing()), err()::println);
    }

    private void list() throws InputException {
        PictureConversion conversion = pictureConversion(inputFormat);
        forEach(inputs, input -> {
            byte[] bytes = Gzip.unpack(input, Input.bytes(input));
            FoundFonts found = fontConversion(Optional.empty()).evident(input, bytes);
            List<String> lines = new ArrayList<>(FontConversion.lines(found));
            if (found.all().stream().allMatch(font -> !font.arrays().isEmpty())) {
                SourceArrays all = conversion.arraysOf(input, bytes);
                Set<String> parts =
                        found.all().stream().flatMap(font -> font.arrays().stream()).collect(Collectors.toSet());
                lines.addAll(ArrayOptions.lines(new SourceArrays(all.place(),
                        all.all().stream().filter(array -> !parts.contains(array.name())).toList(),
                        all.otherBuilds())));
            }
            lines.forEach(line -> out().println((inputs.size() > 1 ? input + ": " : "") + line));
        });
    }

    private void convertPictures(String extension, Output output) throws InputException {
        Optional<PictureFormat> usual = PictureFormat.forExtension(extension);
        Optional<PictureFormat> asked = format.isEmpty() ? Optional.empty() : Optional.of(named(format));
        boolean forInput =
                asked.filter(PictureFormat::isArray).isPresent() && usual.filter(other -> !other.isArray()).isPresent();
        PictureFormat target = (forInput ? usual : asked.or(() -> usual))
                .orElseThrow(() -> new Usage("The extension ." + extension + " names no format. Add --format NAME."));
        PictureConversion conversion = pictureConversion(inputFormat.isEmpty() && forInput ? format : inputFormat);
        if (oneArray && !target.canJoinFrames()) {
            throw new Usage("--one-array is for C headers, such as those of --format adafruit-gfx, u8g2 or ssd1306.");
        }
        if (!target.isArray()) {
            destination.check(inputs, false);
        }
        List<PictureFormat.Named> joined = new ArrayList<>();
        forEach(inputs, input -> {
            byte[] bytes = Input.bytes(input);
            if (target == PictureFormat.SCREEN) {
                conversion.refuseLiveScreen(input, bytes);
            }
            for (PictureFormat.Named picture : arrays.takesAll() ? conversion.readAll(input, bytes)
                    : List.of(new PictureFormat.Named(arrays.name().isEmpty() ? Input.stem(input) : arrays.name(),
                            conversion.read(input, bytes, destination.of(input, extension))))) {
                if (destination.isFolder()) {
                    Path file = destination.of(arrays.takesAll() ? Path.of(picture.name()) : input, extension);
                    output.add(file, write(target, file, List.of(picture)));
                } else {
                    joined.add(picture);
                }
            }
        });
        Path file = destination.of(inputs.get(0), extension);
        if (!joined.isEmpty()) {
            output.add(file, write(target, file, joined));
        }
    }

    private byte[] write(PictureFormat target, Path file, List<PictureFormat.Named> named) throws InputException {
        return oneArray ? target.writeJoined(file, named) : target.write(file, named);
    }

    private static PictureFormat named(String word) {
        return PictureFormat.named(word).orElseThrow(() -> new Usage("There is no picture format '" + word + "'. Use "
                + Stream.of(PictureFormat.values()).map(PictureFormat::word).collect(Collectors.joining(", ")) + "."));
    }
}
