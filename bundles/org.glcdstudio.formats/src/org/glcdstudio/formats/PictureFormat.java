package org.glcdstudio.formats;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.formats.code.AnimationCode;
import org.glcdstudio.formats.code.Identifiers;
import org.glcdstudio.formats.code.PictureCode;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.formats.image.Gif;
import org.glcdstudio.formats.image.Images;

/** The formats that pictures are exported in. The word of each is its name for {@code --format}. */
public enum PictureFormat {
    BMP("bmp", "BMP image, 1 bit", Packing.PAGES, "bmp"),
    PNG("png", "PNG image", Packing.PAGES, "png"),
    PBM("pbm", "PBM image", Packing.PAGES, "pbm"),
    GIF("gif", "Animated GIF", Packing.PAGES, "gif"),
    XBM("xbm", "XBM, as for U8g2 drawXBM", Packing.ROWS_LSB, "xbm"),
    PAGES("pages", "Page order, top row in bit 0", Packing.PAGES, "h", "bin", "c", "cpp", "hpp", "raw"),
    PAGES_MSB("pages-msb", "Page order, top row in bit 7", Packing.PAGES_MSB, "h", "bin"),
    ROWS("rows", "Row order, leftmost pixel in bit 7", Packing.ROWS, "h", "bin"),
    ROWS_LSB("rows-lsb", "Row order, leftmost pixel in bit 0", Packing.ROWS_LSB, "h", "bin"),
    ADAFRUIT_GFX("adafruit-gfx", "Adafruit GFX drawBitmap", Packing.ROWS, "h"),
    U8G2("u8g2", "U8g2 drawXBMP", Packing.ROWS_LSB, "h"),
    SSD1306("ssd1306", "SSD1306 or SH1106 pages", Packing.PAGES, "h"),
    MICROPYTHON("micropython", "MicroPython framebuf", Packing.PAGES, "py"),
    CDATA("cdata", "PROTON CDATA", Packing.PAGES, "bas", "inc"),
    SCREEN("screen", "GLCD Studio screen", Packing.PAGES, "screen"),
    SPRITE("sprite", "GLCD Studio sprite", Packing.PAGES, "sprite");

    /** A picture or an animation, and the name that code should know it by. */
    public record Named(String name, Sprite sprite) {
    }

    private final String word;
    private final String title;
    private final Packing packing;
    private final List<String> extensions;

    PictureFormat(String word, String title, Packing packing, String... extensions) {
        this.word = word;
        this.title = title;
        this.packing = packing;
        this.extensions = List.of(extensions);
    }

    public String word() {
        return word;
    }

    public String title() {
        return title;
    }

    public Packing packing() {
        return packing;
    }

    /** The file extensions, the usual one first. */
    public List<String> extensions() {
        return extensions;
    }

    public static Optional<PictureFormat> named(String word) {
        return Stream.of(values()).filter(format -> format.word.equalsIgnoreCase(word)).findFirst();
    }

    public static Optional<PictureFormat> forExtension(String extension) {
        return Stream.of(values()).filter(format -> format.extensions.contains(extension)).findFirst();
    }

    /** Whether this is an array of bytes, bare or as source code. One such file can hold several pictures. */
    public boolean isArray() {
        return compareTo(XBM) >= 0 && compareTo(CDATA) <= 0;
    }

    /** Whether this is a C header whose arrays stay in an Arduino's flash. */
    public boolean isProgmem() {
        return !usage().isEmpty();
    }

    /** How a program uses such an array, as {@link PictureCode#c} takes it. */
    private String usage() {
        return switch (this) {
            case ADAFRUIT_GFX -> "display.drawBitmap(x, y, name, SIZE, 1);";
            case U8G2 -> "u8g2.drawXBMP(x, y, SIZE, name);";
            case SSD1306 -> "Send each pgm_read_byte(name + i) as data. A page has a byte for each column.";
            default -> "";
        };
    }

    /** Whether this is a C header that can have all frames of an animation in one array. */
    public boolean canJoinFrames() {
        return extensions.get(0).equals("h");
    }

    /** Whether a file of this name holds bare bytes. */
    public static boolean isBare(Path file) {
        return Set.of("bin", "raw").contains(Input.extension(file));
    }

    /**
     * The content of a file. Frames become a sheet in an image, and an array each in code. The code for a library also
     * has tables of them and their delays.
     */
    public byte[] write(Path file, List<Named> pictures) throws InputException {
        if (isArray()) {
            return array(file, pictures);
        }
        if (pictures.size() > 1) {
            throw new InputException(file, "A " + word + " file holds one picture, but there are " + pictures.size()
                    + ". Write them to a folder.");
        }
        Sprite sprite = pictures.get(0).sprite();
        if ((this == SCREEN || this == SPRITE) && Math.max(sprite.width(), sprite.height()) > Limits.DOCUMENT_SIDE) {
            throw new InputException(file,
                    "A " + word + " has at most " + Limits.DOCUMENT_SIDE + " pixels a side. Give a smaller size.");
        }
        if (this == SCREEN && sprite.frames().size() > 1) {
            throw new InputException(file, "A screen is one picture, so "
                    + Words.count(sprite.frames().size() - 1, "frame") + " would be lost. Make it a sprite.");
        }
        byte[] bytes = switch (this) {
            case BMP -> Images.bmp(sheet(sprite));
            case PNG -> Images.png(sheet(sprite));
            case PBM -> Images.pbm(sheet(sprite));
            case GIF -> Gif.write(sprite);
            default -> Output.utf8(Documents.write(this == SCREEN ? Screen.of(sprite.picture(0)) : sprite));
        };
        if (bytes.length > Limits.FILE_BYTES) {
            throw new InputException(file, "The file would be too large to open again. Give a smaller size.");
        }
        return bytes;
    }

    public byte[] write(Path file, Bitmap picture) throws InputException {
        return write(file, List.of(new Named(Input.stem(file), Sprite.of(picture))));
    }

    /** Like {@link #write}, but a format that {@link #canJoinFrames} has one array for each picture. */
    public byte[] writeJoined(Path file, List<Named> pictures) throws InputException {
        if (!canJoinFrames() || isBare(file)) {
            return write(file, pictures);
        }
        Identifiers names = new Identifiers();
        Map<String, List<Bitmap>> arrays = new LinkedHashMap<>();
        pictures.forEach(picture -> arrays.put(names.from(picture.name()),
                picture.sprite().frames().stream().map(Sprite.Frame::pixels).toList()));
        return Output.utf8(PictureCode.cFrames(arrays, packing, usage(), ""));
    }

    private byte[] array(Path file, List<Named> pictures) {
        Identifiers names = new Identifiers();
        Map<String, Bitmap> arrays = new LinkedHashMap<>();
        Identifiers animationNames = new Identifiers();
        StringBuilder tables = new StringBuilder();
        for (Named picture : pictures) {
            int count = picture.sprite().frames().size();
            List<String> frames = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                frames.add(names.from(picture.name() + (count > 1 ? "_" + i : "")));
                arrays.put(frames.get(i), picture.sprite().picture(i));
            }
            if (count > 1 && hasDelayTable()) {
                AnimationCode library = this == U8G2 ? AnimationCode.U8G2 : AnimationCode.ADAFRUIT_GFX;
                tables.append(library.tables(animationNames.from(picture.name()), frames, picture.sprite()));
            }
        }
        if (isBare(file)) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            arrays.values().forEach(picture -> out.writeBytes(packing.pack(picture)));
            return out.toByteArray();
        }
        return Output.utf8(switch (this) {
            case XBM -> PictureCode.xbm(arrays);
            case MICROPYTHON -> PictureCode.microPython(arrays);
            case CDATA -> PictureCode.cdata(arrays);
            default -> PictureCode.c(arrays, packing, usage(), tables.toString());
        });
    }

    /** The frames side by side, in as many rows as the limit on an image's width needs. */
    public static Bitmap sheet(Sprite sprite) {
        int count = sprite.frames().size();
        int across = Math.min(count, Math.max(1, Limits.IMAGE_SIDE / sprite.width()));
        Bitmap sheet = new Bitmap(across * sprite.width(), (count + across - 1) / across * sprite.height());
        for (int i = 0; i < count; i++) {
            sheet.draw(sprite.picture(i), i % across * sprite.width(), i / across * sprite.height(), Ink.SET);
        }
        return sheet;
    }

    /** Whether an animation's arrays come with a table of the frames' times. */
    public boolean hasDelayTable() {
        return this == ADAFRUIT_GFX || this == U8G2;
    }
}
