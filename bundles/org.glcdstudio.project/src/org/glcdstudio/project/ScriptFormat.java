package org.glcdstudio.project;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Problem;
import org.glcdstudio.formats.Input;

/** Scripts, whose content is their text with its own line ends. Saving keeps the encoding and a byte-order mark. */
public final class ScriptFormat implements ContentFormat<String> {
    public static final String EXTENSION = "glcd";
    private static final String BYTE_ORDER_MARK = "\ufeff";

    private static String decode(StoredFile file) {
        return new String(file.bytes(), Input.charset(file.bytes()));
    }

    @Override
    public String read(StoredFile file) throws InputException {
        checkSize(file.path(), file.bytes());
        return decode(file).replaceFirst("^" + BYTE_ORDER_MARK, "");
    }

    private static void checkSize(Path file, byte[] bytes) throws InputException {
        if (bytes.length > Limits.TEXT_BYTES) {
            throw new InputException(file,
                    "The script is larger than the limit of " + (Limits.TEXT_BYTES >> 20) + " MB.");
        }
    }

    @Override
    public Encoded write(String content, StoredFile original) throws InputException {
        Charset charset = Input.charset(original.bytes());
        String old = decode(original);
        String text = (old.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "") + content;
        List<String> losses = new ArrayList<>();
        if (!Arrays.equals(old.getBytes(charset), original.bytes())) {
            losses.add("It has bytes that are not valid " + charset.name() + ", and saving replaces them.");
        }
        if (!charset.newEncoder().canEncode(text)) {
            losses.add("It is in " + charset.name() + ", which cannot hold all of the text, so it becomes UTF-8.");
            charset = StandardCharsets.UTF_8;
        }
        byte[] bytes = text.getBytes(charset);
        checkSize(original.path(), bytes);
        return new Encoded(bytes, losses);
    }

    @Override
    public String toText(String content) {
        return content;
    }

    @Override
    public String fromText(Path file, String text) {
        return text;
    }

    @Override
    public String textEnding(String content) {
        return "." + EXTENSION;
    }

    @Override
    public Set<FileReference> references(String content) {
        return ReferenceRenames.referencesOf(content);
    }

    @Override
    public String renamed(String content, ReferenceRenames renames) {
        return renames.apply(content);
    }

    @Override
    public String changed(String content, VariableChange change) {
        return change.apply(content);
    }

    @Override
    public List<Problem> check(Path file, String content, Composer composer) {
        return composer.script(file, Input.plain(content)).problems();
    }
}
