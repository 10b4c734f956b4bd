package org.glcdstudio.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;

/** The one place where files are read and text is decoded. */
public final class Input {
    private static final int SNIFFED_BYTES = 4096;
    private static final int CHARACTERS_FOR_EACH_STRAY = 100;

    private Input() {
    }

    public static byte[] bytes(Path file) throws InputException {
        return bytes(file, Limits.FILE_BYTES);
    }

    public static byte[] bytes(Path file, int limit) throws InputException {
        if (Files.isDirectory(file)) {
            throw new InputException(file, "This is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw new InputException(file, "The file is larger than the limit of " + (limit >> 20) + " MB.");
            }
            return bytes;
        } catch (IOException e) {
            throw new InputException(file, "Cannot read the file: " + reason(e) + ".");
        }
    }

    public static String text(Path file) throws InputException {
        return text(bytes(file, Limits.TEXT_BYTES));
    }

    /** Decodes text, and makes every line end a line feed. */
    public static String text(byte[] bytes) {
        return plain(new String(bytes, charset(bytes)));
    }

    /** Drops a byte-order mark and a DOS end mark, and makes every line end a line feed. */
    public static String plain(String text) {
        String body = text.substring(text.startsWith("\ufeff") ? 1 : 0);
        return body.substring(0, body.length() - (body.endsWith("\u001a") ? 1 : 0)).replace("\r\n", "\n").replace('\r',
                '\n');
    }

    /** The encoding that a mark or the pattern of zero bytes shows; else UTF-8 if that is valid, else Windows-1252. */
    public static Charset charset(byte[] bytes) {
        if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(bytes, 0xff, 0xfe) || bytes.length >= 2 && bytes[0] != 0 && bytes[1] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xfe, 0xff) || bytes.length >= 2 && bytes[0] == 0 && bytes[1] != 0) {
            return StandardCharsets.UTF_16BE;
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            return Charset.forName("windows-1252");
        }
    }

    public static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xff) == prefix[i]);
    }

    /** Whether the bytes could be text: it has no control characters beyond white space. */
    public static boolean isText(byte[] bytes) {
        return start(bytes).chars().noneMatch(Input::isControl);
    }

    /** Like {@link #isText}, but allows the few stray control characters that a compiler allows in comments. */
    public static boolean isSourceText(byte[] bytes) {
        String start = start(bytes);
        return start.indexOf(0) < 0
                && start.chars().filter(Input::isControl).count() <= start.length() / CHARACTERS_FOR_EACH_STRAY;
    }

    private static String start(byte[] bytes) {
        return text(Arrays.copyOf(bytes, Math.min(bytes.length, SNIFFED_BYTES)));
    }

    private static boolean isControl(int character) {
        return character < ' ' && !Character.isWhitespace(character);
    }

    /** What follows the last dot of the file's name, in lower case. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') < 0 ? "" : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** The file's name without its extension. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') <= 0 ? name : name.substring(0, name.lastIndexOf('.'));
    }

    /** Why a file operation failed, as a phrase. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is a file, not a folder";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return reason == null ? "an input or output error" : reason.toLowerCase(Locale.ROOT);
    }

    /** Where each line of a text starts, whatever its line ends are. */
    public static int[] lineStarts(String text) {
        return IntStream.concat(IntStream.of(0),
                Pattern.compile("\r\n|\r|\n").matcher(text).results().mapToInt(MatchResult::end)).toArray();
    }

    /** The text of a file that is shipped in a class's bundle. A name without a leading slash is beside the class. */
    public static String resource(Class<?> owner, String name) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return text(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
