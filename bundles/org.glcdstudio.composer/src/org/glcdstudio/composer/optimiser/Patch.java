package org.glcdstudio.composer.optimiser;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.panels.command.Command;

/**
 * One piece of a picture, and what it costs. Patches are told apart by identity.
 *
 * @param line     its ends, if it is a line
 * @param links    whether it can share a command with lines that end where it does. Its cost then leaves out the start
 *                 of that command.
 * @param commands those of a figure or a stamp. The others get theirs only once they are chosen.
 * @param upload   the sprite that it needs, which all its uses share
 */
record Patch(PatchKind kind, Pass pass, Rect area, PixelWords pixels, int cost, Shape.@Nullable Segment line,
        boolean links, List<Command> commands, @Nullable SpriteUpload upload) {
    /** A solid is a filled rectangle, a level or upright line or a pixel. A figure is any other shape, or stripes. */
    enum PatchKind {
        SOLID, SLANT, FIGURE, STAMP, BLIT
    }

    /** The commands that load a sprite. */
    record SpriteUpload(List<Command> commands, int cost) {
    }

    static Patch blit(Rect area, PixelWords pixels, int cost) {
        return new Patch(PatchKind.BLIT, Pass.FINISH, area, pixels, cost, null, false, List.of(), null);
    }

    static Patch fill(Pass pass, Rect area, int cost) {
        return new Patch(PatchKind.SOLID, pass, area, PixelWords.of(area), cost, null, false, List.of(), null);
    }

    static Patch figure(Pass pass, Rect area, PixelWords pixels, int cost, List<Command> commands) {
        return new Patch(PatchKind.FIGURE, pass, area, pixels, cost, null, false, commands, null);
    }

    static Patch stamp(Pass pass, Rect area, PixelWords pixels, int cost, List<Command> commands, SpriteUpload upload) {
        return new Patch(PatchKind.STAMP, pass, area, pixels, cost, null, false, commands, upload);
    }

    /** A number that only this area of a panel has. A record's own hash code is slow in a JVM that has just started. */
    static int key(Rect area) {
        return ((area.x() << 8 | area.y()) << 8 | area.right()) << 8 | area.bottom();
    }

    boolean isBlit() {
        return kind == PatchKind.BLIT;
    }

    boolean meets(Rect other) {
        return area.x() <= other.right() && other.x() <= area.right() && area.y() <= other.bottom()
                && other.y() <= area.bottom();
    }

    boolean drawsSameAs(Patch other) {
        return kind == other.kind && pass == other.pass && cost == other.cost && upload == other.upload
                && Arrays.equals(pixels.bits(), other.pixels.bits())
                && Arrays.equals(pixels.places(), other.pixels.places());
    }

    Patch costing(int newCost) {
        return new Patch(kind, pass, area, pixels, newCost, line, links, commands, upload);
    }
}
