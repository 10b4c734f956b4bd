package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.panels.command.Command;

/**
 * Puts a set's commands in order. Whatever overdraws comes before what corrects it, and modes seldom change. Shapes
 * take long for their few bytes and blits do not, so a blit is sent whenever the firmware has fallen behind.
 */
final class PatchOrder {
    /** The firmware has fallen behind once it has work for as long as this share of its buffer takes to fill. */
    private static final double BEHIND_SHARE = 0.12;

    /** The passes in their order, except that the pen may come again last, for what the blits leave out. */
    private enum Stage {
        INVERT, WIPE, PEN, FINISH, LATE_PEN
    }

    /**
     * Commands that stay together.
     *
     * @param work how far they leave the firmware behind the wire
     * @param area that of a blit, or where a shape overdraws
     */
    private record DrawingJob(Stage stage, double work, Rect area, List<Command> commands)
            implements Comparable<DrawingJob> {
        @Override
        public int compareTo(DrawingJob other) {
            return stage != other.stage ? stage.compareTo(other.stage) : Double.compare(other.work, work);
        }
    }

    private final PatchMaker maker;
    private final PatchSet set;
    private final List<DrawingJob> shapes = new ArrayList<>();
    private final long[] pennedLater;

    PatchOrder(PatchMaker maker, PatchSet set) {
        this.maker = maker;
        this.set = set;
        pennedLater = new long[set.coverage().open().length];
    }

    List<Command> commands() {
        List<Patch> blits = new ArrayList<>();
        List<Patch> penLines = new ArrayList<>();
        List<Patch> paperLines = new ArrayList<>();
        List<Patch> stamps = new ArrayList<>();
        for (Patch patch : set.patches()) {
            if (patch.isBlit() || patch.upload() != null) {
                (patch.isBlit() ? blits : stamps).add(patch);
            } else if (patch.links()) {
                (patch.pass() == Pass.PEN ? penLines : paperLines).add(patch);
            } else {
                addShape(List.of(patch), maker.commands(patch, pennedLater));
            }
        }
        addPaths(penLines);
        addPaths(paperLines);
        addStamps(stamps);
        List<DrawingJob> pictures = new ArrayList<>();
        for (Patch blit : blits) {
            pictures.add(job(Stage.FINISH, blit.area(), maker.commands(blit, pennedLater)));
        }
        Collections.sort(shapes);
        // The last page of the last blit is drawn after the wire is done, so the narrowest blit goes last.
        pictures.sort((first, second) -> second.area.width() - first.area.width());
        return interleaved(pictures);
    }

    private void addPaths(List<Patch> lines) {
        for (PathJoiner.LinePath path : PathJoiner.paths(lines)) {
            List<Command> joined = path.lines().size() == 1 ? List.of() : maker.costs().drawing()
                    .shape(new Shape.Polygon(path.corners(), false, false), maker.ink(lines.get(0).pass()))
                    .orElse(List.of());
            if (joined.isEmpty()) {
                for (Patch line : path.lines()) {
                    addShape(List.of(line), maker.commands(line, pennedLater));
                }
            } else {
                addShape(path.lines(), joined);
            }
        }
    }

    /** One slot serves every sprite in turn, so a sprite's uses follow its upload. */
    private void addStamps(List<Patch> stamps) {
        List<Patch> left = stamps;
        while (!left.isEmpty()) {
            Patch.SpriteUpload upload = Objects.requireNonNull(left.get(0).upload());
            List<Command> commands = new ArrayList<>(upload.commands());
            List<Patch> uses = new ArrayList<>();
            List<Patch> others = new ArrayList<>();
            for (Patch stamp : left) {
                (stamp.upload() == upload ? uses : others).add(stamp);
                commands.addAll(stamp.upload() == upload ? stamp.commands() : List.of());
            }
            addShape(uses, commands);
            left = others;
        }
    }

    private void addShape(List<Patch> patches, List<Command> commands) {
        boolean overdraws = false;
        Rect area = Rect.EMPTY;
        for (Patch patch : patches) {
            if (set.coverage().overdraws(patch)) {
                overdraws = true;
                area = area.union(patch.area());
            }
        }
        Stage stage = switch (patches.get(0).pass()) {
            case INVERT -> Stage.INVERT;
            case WIPE -> Stage.WIPE;
            // Only blits that leave pixels to the pen are a reason to take it up a second time.
            case PEN -> overdraws || !maker.blits().hasSurcharges() ? Stage.PEN : Stage.LATE_PEN;
            case FINISH -> Stage.FINISH;
        };
        for (int i = 0; stage == Stage.LATE_PEN && i < patches.size(); i++) {
            patches.get(i).pixels().drawOn(pennedLater);
        }
        shapes.add(job(stage, area, commands));
    }

    private DrawingJob job(Stage stage, Rect area, List<Command> commands) {
        return new DrawingJob(stage, maker.costs().workBeyondWire(commands), area, commands);
    }

    private List<Command> interleaved(List<DrawingJob> pictures) {
        double behind = BEHIND_SHARE * maker.costs().panel().link().buffer();
        List<Command> commands = new ArrayList<>();
        double backlog = maker.costs().workBeyondWire(maker.costs().drawing().clear());
        // How much more time the waiting blits leave the firmware than the waiting shapes need.
        double spare = -work(shapes) - work(pictures);
        while (!shapes.isEmpty() || !pictures.isEmpty()) {
            int picture = shapes.isEmpty() || shapes.get(0).stage == Stage.LATE_PEN
                    ? (pictures.isEmpty() ? -1 : 0)
                    : backlog > behind ? firstFree(pictures, Math.max(backlog, spare)) : -1;
            DrawingJob job = picture < 0 ? shapes.remove(0) : pictures.remove(picture);
            backlog = Math.max(0, backlog + job.work);
            spare += job.work;
            commands.addAll(job.commands);
        }
        return commands;
    }

    private static double work(List<DrawingJob> jobs) {
        double work = 0;
        for (DrawingJob job : jobs) {
            work += job.work;
        }
        return work;
    }

    /** The first blit that no waiting shape would overdraw and that leaves the firmware at most so much time, or -1. */
    private int firstFree(List<DrawingJob> pictures, double mostTime) {
        for (int i = 0; i < pictures.size(); i++) {
            boolean free = -pictures.get(i).work <= mostTime;
            for (DrawingJob shape : shapes) {
                free &= shape.area.intersect(pictures.get(i).area).isEmpty();
            }
            if (free) {
                return i;
            }
        }
        return -1;
    }
}
