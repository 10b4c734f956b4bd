package org.glcdstudio.formats.arrays;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Spelling;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.formats.ForeignFile;
import org.glcdstudio.formats.source.Declaration;
import org.glcdstudio.formats.source.SourceCode;

/**
 * Every array of a source file, in the order of the text. Their names differ.
 *
 * @param otherBuilds the names of those that lie in a branch of an {@code #if} which a plain build leaves out
 */
public record SourceArrays(Place place, List<SourceArray> all, Set<String> otherBuilds) {
    public static SourceArrays read(String file, String text, ArrayHints hints) throws InputException {
        SourceCode code = SourceCode.read(file, text);
        List<SourceArray> plain = new ArrayFinder(code, hints).find(any -> true);
        Set<Integer> seen = code.arrays().stream().map(Declaration::start).collect(Collectors.toSet());
        Optional<SourceCode> wider = code.withOtherBranches();
        List<SourceArray> others = wider.isEmpty() ? List.of()
                : new ArrayFinder(wider.get(), hints).find(array -> !seen.contains(array.start()));
        Set<String> names = new HashSet<>();
        List<SourceArray> all = new ArrayList<>();
        Set<String> otherBuilds = new HashSet<>();
        for (SourceArray array : Stream.concat(plain.stream(), others.stream()).toList()) {
            String name = array.name();
            for (int n = 2; !name.isEmpty() && !names.add(name); n++) {
                name = array.name() + "-" + n;
            }
            if (all.size() >= plain.size()) {
                otherBuilds.add(name);
            }
            all.add(new SourceArray(name, array.source(), array.offset(), array.bytes(), array.readings(),
                    array.certainty(),
                    array.remark(), array.millis()));
        }
        if (all.isEmpty()) {
            throw new InputException(Place.of(file),
                    "There is no array of bytes in this text. GLCD Studio reads " + ForeignFile.PICTURES + ".");
        }
        all.sort(Comparator.comparingInt(SourceArray::offset));
        return new SourceArrays(Place.of(file), TwinArrays.apply(all), otherBuilds);
    }

    /** Those that could be pictures. */
    public List<SourceArray> pictures() {
        return all.stream().filter(array -> !array.readings().isEmpty()).toList();
    }

    /** The pictures whose size the file gives, or if there are none, those whose size was guessed. */
    public List<SourceArray> likely() {
        List<SourceArray> sized =
                pictures().stream().filter(array -> array.certainty() != SourceArray.Certainty.SIZE_GUESSED).toList();
        return sized.isEmpty() ? pictures() : sized;
    }

    /** What is taken unless the user chooses: the likely ones of a plain build, or else those of the other builds. */
    public List<SourceArray> usual() {
        List<SourceArray> plain = likely().stream().filter(array -> !otherBuilds.contains(array.name())).toList();
        return plain.isEmpty() ? likely() : plain;
    }

    public SourceArray named(String name) throws InputException {
        List<String> titles = all.stream().map(SourceArray::title).toList();
        if (!titles.contains(name)) {
            throw new InputException(place,
                    "There is no array " + Words.quote(name) + " here." + Spelling.hint(name, titles)
                            + " The file has " + listed(all) + ".");
        }
        return all.get(titles.indexOf(name));
    }

    /** Says that no array is a picture, with the reason of the one that comes nearest. */
    public InputException noPicture() {
        SourceArray largest = Collections.max(all, Comparator.comparingInt(array -> array.bytes().length));
        return new InputException(largest.place(), largest.remark());
    }

    /** The file as one animation, which it is if its pictures are all of one size. A mask is no frame. */
    public Sprite frames(Consumer<Problem> warnings) throws InputException {
        Set<String> names = usual().stream().map(SourceArray::name).collect(Collectors.toSet());
        List<SourceArray> taken = usual().stream()
                .filter(array -> ArrayFinder.spriteOfMask(array.name()).filter(names::contains).isEmpty()).toList();
        if (taken.isEmpty()) {
            throw noPicture();
        }
        if (taken.stream().map(array -> array.readings().get(0)).map(each -> List.of(each.width(), each.height()))
                .distinct().count() > 1) {
            throw new InputException(place,
                    "The file holds " + taken.size() + " pictures of different sizes: " + listed(taken)
                            + ". Take one with --array NAME, or each with --all.");
        }
        ArrayReading first = taken.get(0).readings().get(0);
        long count = taken.stream().mapToLong(array -> array.readings().get(0).frames(array.bytes().length)).sum();
        if (count > Limits.FRAMES || count * first.width() * first.height() > Limits.DOCUMENT_PIXELS) {
            throw new InputException(place,
                    "The file holds more than the limit of " + Words.count(Limits.FRAMES, "picture")
                            + " or of " + Words.count(Limits.DOCUMENT_PIXELS, "pixel") + ".");
        }
        List<Sprite.Frame> frames = new ArrayList<>();
        Set<String> said = new HashSet<>();
        for (SourceArray array : taken) {
            boolean isNews = said.add(array.summary() + array.remark());
            frames.addAll((isNews ? array.sprite(warnings) : array.sprite(array.readings().get(0))).frames());
        }
        warnOfOthers(taken, warnings);
        return new Sprite(frames);
    }

    /** Names the arrays of bytes that were not taken. */
    public void warnOfOthers(List<SourceArray> taken, Consumer<Problem> warnings) {
        Set<SourceArray> used = Set.copyOf(taken);
        List<SourceArray> passed =
                all.stream().filter(array -> !used.contains(array) && !array.name().endsWith("_bitmap_delays")
                        && !array.remark().equals(ArrayFinder.TABLE_OF_NAMES)).toList();
        if (!passed.isEmpty()) {
            warnings.accept(
                    Problem.warning(place, "Passed over: " + listed(passed) + ". --list says what each array is."));
        }
    }

    private static String listed(List<SourceArray> arrays) {
        return Words.firstFew(arrays, SourceArray::title);
    }
}
