package org.glcdstudio.core;

import java.nio.file.Path;

/**
 * Where something stands in a file. Lines and columns count from 1, and line 0 means the file as a whole. In a byte
 * stream the line is 1 and the column counts bytes.
 */
public record Place(String file, int line, int column, int length) {
    public static Place of(String file) {
        return new Place(file, 0, 0, 0);
    }

    public static Place of(Path file) {
        return of(file.toString());
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }
}
