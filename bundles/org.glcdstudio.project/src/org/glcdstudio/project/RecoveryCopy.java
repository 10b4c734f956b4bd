package org.glcdstudio.project;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Output;

/**
 * An editor's unsaved work as it is kept on disk. The file has four lines (the version, the key, and SHA-256 digests of
 * the version that the work started from and of the work) and then the work as text. A file of version 1 has only the
 * key before the text.
 *
 * @param key  the edited file's path in the workspace
 * @param base the digest of the version that the work started from, or empty if the copy does not say
 */
public record RecoveryCopy(String key, String base, String text) {
    private static final String VERSION = "glcd-recovery 2";

    public static RecoveryCopy of(String key, StoredFile base, String text) {
        return new RecoveryCopy(key, digest(base.bytes()), text);
    }

    /** Where in a folder the copy with a key is kept. */
    public static Path path(Path folder, String key) {
        return folder.resolve(UUID.nameUUIDFromBytes(Output.utf8(key)).toString());
    }

    static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    public void writeInto(Path folder) throws InputException {
        Output.write(path(folder, key),
                Output.utf8(String.join("\n", VERSION, key, base, digest(Output.utf8(text)), text)));
    }

    /** The key that a copy seems to have, even if it is damaged further on. */
    static Optional<String> keyOf(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8).lines().limit(2).filter(line -> line.startsWith("/"))
                .findFirst();
    }

    /** The copy in a file's bytes, or nothing if they are damaged. */
    static Optional<RecoveryCopy> parse(byte[] bytes) {
        String all = new String(bytes, StandardCharsets.UTF_8);
        if (all.startsWith("/") && all.contains("\n") && Arrays.equals(bytes, Output.utf8(all))) {
            String[] parts = all.split("\n", 2);
            return Optional.of(new RecoveryCopy(parts[0], "", parts[1]));
        }
        String[] parts = all.split("\n", 5);
        return parts.length == 5 && parts[0].equals(VERSION) && parts[3].equals(digest(Output.utf8(parts[4])))
                ? Optional.of(new RecoveryCopy(parts[1], parts[2], parts[4])) : Optional.empty();
    }
}
