package org.glcdstudio.formats.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Words;

/** Names what an image file holds besides its shades. */
final class ImageExtras {
    private static final String TRANSPARENCY = "Transparency is not kept: transparent pixels become white.";
    private static final String COMMENTS = "The comments in the file are not kept.";
    private static final Set<String> PNG_TEXT = Set.of("tEXt", "zTXt", "iTXt");
    /** The chunks that hold the pixels, or only say how to show them. */
    private static final Set<String> PNG_PICTURE = Set.of("IHDR", "PLTE", "tRNS", "IDAT", "IEND", "gAMA", "cHRM",
            "sRGB", "iCCP", "cICP", "mDCV", "cLLI", "sBIT", "bKGD", "hIST", "pHYs", "sPLT", "tIME", "fcTL", "fdAT");
    private static final int LONGEST_PNG_KEYWORD = 79;
    private final Set<String> sentences = new LinkedHashSet<>();
    private final byte[] bytes;

    private ImageExtras(byte[] bytes) {
        this.bytes = bytes;
    }

    static List<String> of(byte[] bytes) {
        ImageExtras extras = new ImageExtras(bytes);
        try {
            switch (Images.kind(bytes)) {
                case "PNG" -> extras.addPng();
                case "PBM" -> extras.addNetpbm();
                case "GIF" -> extras.addGif();
                case "BMP" -> extras.add(new Bmp(Place.of(""), bytes).hasTransparency(), TRANSPARENCY);
                default -> {
                    // No other format is written.
                }
            }
        } catch (IOException | InputException | RuntimeException e) {
            // The decoders report damage with whatever exception the bad bytes happen to cause.
            extras.sentences.add("Part of the file cannot be read, and is not kept.");
        }
        return List.copyOf(extras.sentences);
    }

    private void add(boolean present, String sentence) {
        if (present) {
            sentences.add(sentence);
        }
    }

    private void addPng() throws IOException, InputException {
        Set<String> keywords = new LinkedHashSet<>();
        Set<String> unknown = new LinkedHashSet<>();
        for (Png.Chunk chunk : Png.chunks(bytes)) {
            if (PNG_TEXT.contains(chunk.type())) {
                String start = new String(bytes, chunk.data(), Math.min(chunk.length(), LONGEST_PNG_KEYWORD),
                        StandardCharsets.ISO_8859_1);
                keywords.add(Words.quote(start.split("\0", 2)[0]));
            } else if (chunk.type().equals("acTL")) {
                sentences.add("The animation of " + Words.count(ByteBuffer.wrap(bytes).getInt(chunk.data()), "frame")
                        + " is not kept: the file becomes one picture.");
            } else if (chunk.type().equals("eXIf")) {
                sentences.add("The Exif data is not kept.");
            } else if (!PNG_PICTURE.contains(chunk.type())) {
                unknown.add(Words.quote(chunk.type()));
            }
        }
        add(!keywords.isEmpty(), "The text in the file is not kept: " + String.join(", ", keywords) + ".");
        add(!unknown.isEmpty(), "Another program's data is not kept: " + String.join(", ", unknown) + ".");
        add(Png.hasTransparency(Place.of(""), bytes), TRANSPARENCY);
    }

    private void addNetpbm() throws IOException, InputException {
        Netpbm file = new Netpbm(bytes);
        file.read(Place.of(""));
        add(file.hasMore(), "What follows the first picture is not kept.");
        add(file.isCommented(), COMMENTS);
    }

    private void addGif() throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = Images.stream(bytes)) {
            reader.setInput(in);
            for (int i = 0; i < reader.getNumImages(true); i++) {
                IIOMetadataNode tree = (IIOMetadataNode) reader.getImageMetadata(i).getAsTree(Gif.FORMAT);
                add(tree.getElementsByTagName("CommentExtension").getLength() > 0, COMMENTS);
                // In later frames, transparency only lets the frame before show through.
                add(i == 0 && Gif.child(tree, Gif.CONTROL).getAttribute("transparentColorFlag").equals("TRUE"),
                        TRANSPARENCY);
            }
        } finally {
            reader.dispose();
        }
    }
}
