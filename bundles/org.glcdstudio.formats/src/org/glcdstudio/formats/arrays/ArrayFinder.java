package org.glcdstudio.formats.arrays;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.formats.code.PictureCode;
import org.glcdstudio.formats.source.Declaration;
import org.glcdstudio.formats.source.Language;
import org.glcdstudio.formats.source.SourceCode;
import org.glcdstudio.formats.source.SourceValue;

/** Goes through the arrays of one reading of a file, and gathers the clues to each. */
final class ArrayFinder {
    static final String TABLE_OF_NAMES = "It is a table of names, and not of bytes.";

    private static final Pattern WIDE_TYPE = Pattern.compile("u?int(16|32|64)_t|int|long|short|word|float|double");
    private static final Pattern XBM = Pattern.compile("(?i).*_bits");
    private static final Pattern MASK = Pattern.compile("(?i)_?mask");
    /** Sizes are guessed only until so many bytes have been tried, as each guess looks at many readings. */
    private static final int GUESSED_BYTES = 200_000;
    private static final int LEAST_PIXEL_ROWS = 3;

    private final SourceCode code;
    private final ArrayHints hints;
    private final DrawingCalls calls;
    private final SizeConstants constants;
    private final FrameDelays delays;
    private final Map<String, ArrayReading> readSoFar = new HashMap<>();
    private long numbers;
    private int guessed;

    ArrayFinder(SourceCode code, ArrayHints hints) throws InputException {
        this.code = code;
        this.hints = hints;
        calls = new DrawingCalls(code);
        constants = new SizeConstants(code);
        delays = FrameDelays.of(code);
    }

    /** @param wanted which of the arrays to give */
    List<SourceArray> find(Predicate<Declaration> wanted) throws InputException {
        List<SourceArray> found = new ArrayList<>();
        int previous = 0;
        for (Declaration array : code.arrays()) {
            if (isText(array) || array.value().items().isEmpty()) {
                continue;
            }
            if (found.size() > Limits.SOURCE_ARRAYS || numbers > Limits.SOURCE_NUMBERS) {
                throw new InputException(code.place(array), "The file holds more than the limit of "
                        + Words.count(Limits.SOURCE_ARRAYS, "array") + " or of "
                        + Words.count(Limits.SOURCE_NUMBERS, "number") + ".");
            }
            if (wanted.test(array)) {
                found.add(examine(array, ArrayComments.of(code, array, Math.min(previous, array.start()))));
            }
            int lineEnd = code.source().text().indexOf('\n', array.end());
            previous = lineEnd < 0 ? array.end() : lineEnd;
        }
        return SharedOrder.apply(found);
    }

    /** Strings that could be printed, and tables of them, are not worth listing. */
    private static boolean isText(Declaration array) {
        return array.value().items().stream().allMatch(item -> item instanceof SourceValue.Characters string
                && new String(string.bytes().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8).chars()
                        .allMatch(c -> c >= ' ' && c != 0xfffd && c != 0x7f || Character.isWhitespace(c)));
    }

    private SourceArray examine(Declaration array, ArrayComments comments) {
        Optional<byte[]> read = array.bytes();
        byte[] bytes = read.orElse(new byte[0]);
        numbers += bytes.length;
        Optional<Bitmap> pixels = read.flatMap(any -> pixelGrid(array, any));
        ReadingChoice.Choice choice = read.isEmpty() ? ReadingChoice.Choice.none(whyNotBytes(array))
                : pixels.map(grid -> ReadingChoice.Choice
                        .known(new ArrayReading(grid.width(), grid.height(), Packing.ROWS), ""))
                        .or(() -> calls.colour(array)
                                .map(sign -> ReadingChoice.Choice.none("It holds colours or greys, as " + sign
                                        + " shows, and only arrays of one bit a pixel are read.")))
                        .orElseGet(() -> choose(array, bytes, comments));
        choice.readings().stream().findFirst().ifPresent(reading -> readSoFar.put(array.name(), reading));
        return new SourceArray(array.name(), code.source(),
                read.isEmpty() ? Math.max(array.start(), array.firstNotByte()) : array.start(),
                pixels.map(Packing.ROWS::pack).orElse(bytes), choice.readings(), choice.certainty(), choice.remark(),
                delays.of(array.name()));
    }

    private String whyNotBytes(Declaration array) {
        boolean hasNumbers = array.value().items().stream().anyMatch(item -> item.whole().isPresent());
        return array.value().names().anyMatch(name -> !hasNumbers || readSoFar.containsKey(name)) ? TABLE_OF_NAMES
                : code.whyNotBytes(array) + (array.numbers().isEmpty() || hasByteType(array) ? ""
                        : " Colours and wider words are not read, so export the picture as bytes of one bit a pixel.");
    }

    private static boolean hasByteType(Declaration array) {
        return array.type().stream().noneMatch(WIDE_TYPE.asMatchPredicate());
    }

    /** Rows that hold nothing but 0 and 1 are a picture with a number for each pixel. */
    private Optional<Bitmap> pixelGrid(Declaration array, byte[] bytes) {
        int width = rowLength(array, bytes);
        if (hints.size().isPresent() || width < LEAST_PIXEL_ROWS || bytes.length / width < LEAST_PIXEL_ROWS
                || Math.max(width, bytes.length / width) > Limits.DOCUMENT_SIDE
                || IntStream.range(0, bytes.length).anyMatch(i -> (bytes[i] & ~1) != 0)
                || array.value().items().get(0) instanceof SourceValue.Items) {
            return Optional.empty();
        }
        Bitmap grid = new Bitmap(width, bytes.length / width);
        IntStream.range(0, bytes.length).forEach(i -> grid.set(i % width, i / width, bytes[i] != 0));
        return Optional.of(grid).filter(any -> grid.count() > 0);
    }

    private static int rowLength(Declaration array, byte[] bytes) {
        int rows = array.dimensions().size() > 1 && array.dimensions().get(0) > 0 ? array.dimensions().get(0)
                : array.value() instanceof SourceValue.Items list
                        && list.items().stream().noneMatch(item -> item.whole().isPresent())
                                ? list.items().size() : 1;
        return bytes.length % rows == 0 ? bytes.length / rows : bytes.length;
    }

    private Optional<OrderClue> order(Declaration array, ArrayComments comments) {
        return hints.order().map(given -> new OrderClue(given, true)).or(() -> calls.order(array))
                .or(() -> constants.marlin(array).map(any -> new OrderClue(Packing.ROWS, true)))
                .or(() -> Optional.of(new OrderClue(Packing.ROWS_LSB, true))
                        .filter(any -> XBM.matcher(array.name()).matches()))
                .or(() -> maskedSprite(array).map(sprite -> new OrderClue(sprite.order(), true)))
                .or(comments::order).or(calls::usualOrder);
    }

    /** The sprite that an array is the mask of, by their names. */
    private Optional<ArrayReading> maskedSprite(Declaration array) {
        return spriteOfMask(array.name()).flatMap(sprite -> Optional.ofNullable(readSoFar.get(sprite)));
    }

    /** The name that an array's sprite would have, if its own is that of a mask. */
    static Optional<String> spriteOfMask(String name) {
        return Optional.of(MASK.matcher(name).replaceAll("")).filter(sprite -> !sprite.equals(name));
    }

    private List<SizeClue> ownSizes(Declaration array, ArrayComments comments) {
        return Stream
                .of(calls.sizes(array), constants.marlin(array).stream(),
                        constants.named(array).filter(clue -> clue.height() > 0),
                        comments.sizes(SizeClue.Trust.OWN), constants.inStruct(array),
                        ArrayComments.sizesIn(
                                array.name().replaceAll("(?i)(?<=[a-wyz])(?=[0-9])", " "), SizeClue.Trust.OWN,
                                "its name"),
                        maskedSprite(array).map(sprite -> new SizeClue(sprite.width(), sprite.height(),
                                SizeClue.Trust.OWN, "its sprite")).stream())
                .flatMap(clues -> clues).toList();
    }

    private ReadingChoice.Choice choose(Declaration array, byte[] bytes, ArrayComments comments) {
        Optional<ArrayReading> stated = comments.stated(bytes.length)
                .or(() -> Optional.of(new ArrayReading(128, 64, hints.order().orElse(Packing.PAGES))).filter(
                        download -> code.source().language() == Language.BASIC && comments.text().isEmpty()
                                && hints.size().isEmpty() && bytes.length == download.frameLength()));
        if (stated.isPresent()) {
            return asStated(stated.get(), bytes.length);
        }
        ReadingChoice choice = new ReadingChoice(bytes, rowLength(array, bytes), order(array, comments));
        List<SizeClue> own = ownSizes(array, comments);
        List<SizeClue> given = hints.size()
                .map(size -> new SizeClue(size.width(), size.height(), SizeClue.Trust.OWN, "")).stream().toList();
        Optional<Boolean> masked = array.name().matches("(?i).*plus_?mask.*") ? Optional.of(true)
                : calls.spriteFunction(array).map("drawplusmask"::equals);
        boolean plainBytes = hasByteType(array);
        return choice.exact(given.stream())
                .or(() -> hints.size().flatMap(size -> choice.withHeader(masked, Optional.of(size))))
                .or(() -> choice.exact(own.stream())).or(() -> choice.frames(given.stream()))
                .or(() -> plainBytes ? choice.withHeader(masked, Optional.empty()) : Optional.empty())
                .or(() -> choice.frames(own.stream().filter(clue -> clue.height() > 0)))
                .or(() -> plainBytes ? choice.exact(Stream.concat(constants.near(array), calls.allSizes()))
                        : Optional.empty())
                .or(() -> choice.exact(constants.named(array))).or(() -> choice.drawn(own.stream()))
                .or(() -> plainBytes && given.isEmpty() && guessed < GUESSED_BYTES
                        ? guess(choice, bytes).or(() -> innermost(array, bytes, comments))
                        : Optional.empty())
                .orElseGet(() -> ReadingChoice.Choice.none(
                        misfit(bytes.length, Stream.concat(given.stream(), own.stream()), order(array, comments))));
    }

    private Optional<ReadingChoice.Choice> guess(ReadingChoice choice, byte[] bytes) {
        guessed += bytes.length;
        return choice.guessed();
    }

    /** An array of three dimensions may be several animations, with a frame in each of its innermost rows. */
    private Optional<ReadingChoice.Choice> innermost(Declaration array, byte[] bytes, ArrayComments comments) {
        int length = array.dimensions().size() < 3 ? 0 : array.dimensions().get(array.dimensions().size() - 1);
        return length < 1 || bytes.length % length != 0 ? Optional.empty()
                : guess(new ReadingChoice(bytes, length, order(array, comments)), bytes);
    }

    /** Our own exports state their order, and are read in it whatever the user's other files need. */
    private ReadingChoice.Choice asStated(ArrayReading stated, int length) {
        ArrayReading reading = hints.size().map(size -> new ArrayReading(size.width(), size.height(), stated.order()))
                .filter(given -> given.frameLength() == length).orElse(stated);
        return ReadingChoice.Choice.known(reading, hints.order().filter(given -> given != stated.order())
                .map(given -> "Its comment states that order, so " + PictureCode.word(given) + " does not apply to it.")
                .orElse(""));
    }

    private static String misfit(int length, Stream<SizeClue> clues, Optional<OrderClue> order) {
        Packing packing = order.map(OrderClue::order).orElse(Packing.PAGES);
        return clues.filter(clue -> clue.height() > 0 && clue.trust() != SizeClue.Trust.LOOSE).findFirst()
                .map(clue -> PictureCode.misfit(length, new Rect(0, 0, clue.width(), clue.height()), packing)
                        + (clue.basis().isEmpty() ? "" : " That size is from " + clue.basis() + "."))
                .orElse(PictureCode.sizeUnknown(length));
    }
}
