package org.glcdstudio.library;

import java.util.List;
import java.util.stream.Stream;
import org.glcdstudio.formats.Input;

/** Reads the library's own files, which are resources of this bundle. */
final class LibraryFiles {
    private static final int MOST_COLUMNS = 5;

    private LibraryFiles() {
    }

    static String text(String name) {
        return Input.resource(LibraryFiles.class, name);
    }

    /** What the index of a kind lists. An icon's row stands for an item at each size. */
    static Stream<LibraryItem> index(LibraryKind kind) {
        return text(kind.folder() + "/index.tsv").lines().filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> (line + "\t".repeat(MOST_COLUMNS)).split("\t", -1)).flatMap(row -> items(kind, row));
    }

    private static Stream<LibraryItem> items(LibraryKind kind, String[] row) {
        return switch (kind) {
            case FONT -> Stream.of(new LibraryItem(kind, row[0], row[1], row[4], row[2], row[3], List.of()));
            case ICON -> Library.ICON_SIZES.stream().map(size -> new LibraryItem(kind, row[0] + "-" + size, row[1],
                    row[2], "", "", row[3].isBlank() ? List.of() : List.of(row[3].strip().split("\\s*,\\s*"))));
            case SCREEN -> Stream.of(new LibraryItem(kind, row[0], row[1], row[2], "", "", List.of()));
        };
    }
}
