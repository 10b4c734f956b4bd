package org.glcdstudio.composer.script;

import java.util.List;
import java.util.stream.Stream;
import org.glcdstudio.panels.Panel;

/** The words of the language that mean the same on every panel. */
public final class Keywords {
    private static final String INK = " [set|clear|xor] [clip]";
    public static final List<Keyword> STRUCTURE = List.of(
            new Keyword("panel id", "Names the panel. The project or --panel overrides it."),
            new Keyword("const name = value", "Gives a name to a number or a text, until the end of the block."),
            new Keyword("for name = first to last [step n]", "Runs the lines up to 'end' for each number."),
            new Keyword("repeat count", "Runs the lines up to 'end' so many times."),
            new Keyword("if condition", "Runs the lines up to 'else' or 'end' unless the condition is 0."),
            new Keyword("else", "Starts the lines that run when the condition is 0."),
            new Keyword("macro name [parameters...]", "Makes a new statement of the lines up to 'end'."),
            new Keyword("end", "Ends a block."),
            new Keyword("include \"file\"", "Runs another script here."));
    public static final List<Keyword> PORTABLE = List.of(
            new Keyword("clear", "Clears the screen."),
            new Keyword("pixel x y" + INK, "Draws a pixel."),
            new Keyword("line x1 y1 x2 y2" + INK, "Draws a line, both ends included."),
            new Keyword("box x1 y1 x2 y2 [round radius] [fill]" + INK, "Draws a box between two corners."),
            new Keyword("circle x y radius [fill]" + INK, "Draws a circle. It may cross the edge."),
            new Keyword("ellipse x1 y1 x2 y2 [fill]" + INK, "Draws the ellipse that fits between two corners."),
            new Keyword("polyline x y x y..." + INK, "Draws joined lines."),
            new Keyword("polygon x y x y... [fill]" + INK, "Draws a closed figure."),
            new Keyword("text x y \"text\" [font number|\"file\"] [left|center|right] [copy|set|clear|xor] [clip]",
                    "Writes text with its top at y, in a font of the panel's or from a file."),
            new Keyword("image x y \"file\" [frame n] [invert] [copy|set|clear|xor] [clip]", "Draws an image file."),
            new Keyword("sprite x y \"name\" [frame n] [invert] [copy|set|clear|xor] [clip]",
                    "Draws a frame of a sprite. Frames count from 0."),
            new Keyword("animate x y \"name\" [clip]", "Plays a sprite's frames once, each for its own time."),
            new Keyword("screen \"name\" [variable=value...]",
                    "Replaces the whole picture with a screen. Its variables keep their values for later screens."),
            new Keyword("backlight percent", "Sets the backlight, as nearly as the panel can."),
            new Keyword("wait milliseconds", "Pauses the sender once the panel has caught up."),
            new Keyword("raw bytes...", "Sends numbers and strings as they are."));
    public static final List<Keyword> FUNCTIONS = List.of(
            new Keyword("sin(degrees, amplitude)", "The sine times the amplitude, rounded."),
            new Keyword("cos(degrees, amplitude)", "The cosine times the amplitude, rounded."),
            new Keyword("abs(n)", "The number without its sign."),
            new Keyword("min(a, b)", "The smaller number."),
            new Keyword("max(a, b)", "The larger number."),
            new Keyword("sqrt(n)", "The square root, rounded down."));
    /** The words that follow a statement's values. */
    public static final List<String> OPTIONS = List.of("set", "clear", "xor", "copy", "fill", "round", "clip", "font",
            "left", "center", "right", "frame", "invert", "to", "step");

    private Keywords() {
    }

    /** Every statement that a script for this panel can use, but for its own macros. */
    public static List<Keyword> statements(Panel panel) {
        return Stream
                .of(PORTABLE, STRUCTURE, panel.commands().all().stream()
                        .map(spec -> new Keyword(spec.signature(), spec.help())).toList())
                .flatMap(List::stream).toList();
    }
}
