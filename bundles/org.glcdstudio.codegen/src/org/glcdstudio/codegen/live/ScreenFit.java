package org.glcdstudio.codegen.live;

import java.util.Optional;
import java.util.stream.Stream;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.core.document.Layer;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.project.LiveProject;

/** Puts screens of any size at the top left of a panel, as the preview does. */
final class ScreenFit {
    private ScreenFit() {
    }

    /** A warning if the screen is not of the panel's size. */
    static Optional<Problem> problem(LiveProject.ProjectScreen source, Panel panel) {
        Screen screen = source.screen();
        boolean cut = screen.width() > panel.width() || screen.height() > panel.height();
        return screen.width() == panel.width() && screen.height() == panel.height() ? Optional.empty()
                : Optional.of(Problem.warning(Place.of(source.file()),
                        "This screen is " + screen.width() + "x" + screen.height() + ", but " + panel.id() + " is "
                                + panel.width() + "x" + panel.height() + ". It shows at the top left, and the rest "
                                + (cut ? "is cut off." : "of the panel stays blank.")));
    }

    static LiveProject fitted(LiveProject project) {
        Rect panel = project.target().panel().bounds();
        return new LiveProject(project.target(), project.screens().stream().map(each -> new LiveProject.ProjectScreen(
                each.name(), each.file(), fitted(each.screen(), panel), each.places())).toList(), project.variables());
    }

    /** Layers may reach past a screen's edge, so what lies between that and the panel's edge is cleared. */
    private static Screen fitted(Screen screen, Rect panel) {
        Stream<Layer> margins = Stream.of(new Rect(screen.width(), 0, panel.width() - screen.width(), panel.height()),
                new Rect(0, screen.height(), panel.width(), panel.height() - screen.height()))
                .filter(margin -> margin.width() > 0 && margin.height() > 0)
                .map(margin -> Layer.of("Outside the screen", new Content.Figure(new Shape.Box(margin, 0, true)),
                        Ink.CLEAR));
        return screen.withLayers(Stream.concat(screen.layers().stream(), margins).toList()).withSize(panel.width(),
                panel.height());
    }
}
