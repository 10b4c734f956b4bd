package org.glcdstudio.core.document;

import org.glcdstudio.core.Ink;

/** One part of a screen that stays editable. */
public record Layer(String name, Content content, Ink ink, boolean hidden, boolean locked) {
    public static Layer of(String name, Content content, Ink ink) {
        return new Layer(name, content, ink, false, false);
    }

    public Layer withName(String other) {
        return new Layer(other, content, ink, hidden, locked);
    }

    public Layer withContent(Content other) {
        return new Layer(name, other, ink, hidden, locked);
    }

    public Layer withInk(Ink other) {
        return new Layer(name, content, other, hidden, locked);
    }

    public Layer withHidden(boolean other) {
        return new Layer(name, content, ink, other, locked);
    }

    public Layer withLocked(boolean other) {
        return new Layer(name, content, ink, hidden, other);
    }
}
