package org.glcdstudio.ui.panel;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.core.commands.ExecutionEvent;
import org.glcdstudio.composer.inspect.Timeline;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.image.Gif;
import org.glcdstudio.formats.image.Images;
import org.glcdstudio.ui.stage.Playhead;
import org.glcdstudio.ui.stage.Stage;
import org.glcdstudio.ui.widgets.Backlight;
import org.glcdstudio.ui.widgets.CommandSwitch;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.workspace.Preferences;
import org.glcdstudio.ui.workspace.Workspace;

/** The commands of the Panel menu. */
public final class PanelCommands extends CommandSwitch {
    @Override
    protected void run(String name, ExecutionEvent event) {
        Playhead playhead = Stage.get().playhead();
        switch (name) {
            case "play" -> playhead.playOrPause();
            case "step" -> Transport.step(playhead);
            case "stepBack" -> playhead.seek(playhead.position() - 1);
            case "toStart" -> playhead.seek(0);
            case "toEnd" -> playhead.seek(Integer.MAX_VALUE);
            case "backlight" -> Preferences.node().put(Preferences.BACKLIGHT,
                    Backlight.values()[(Preferences.backlight().ordinal() + 1) % Backlight.values().length].name());
            case "savePicture" -> playhead.still().map(still -> still.frame().copy())
                    .ifPresent(frame -> save(event, "png", () -> Images.png(frame)));
            case "saveAnimation" -> playhead.timeline()
                    .ifPresent(line -> save(event, "gif", () -> Gif.write(new Timeline(line.trace()).film())));
            default -> throw new IllegalArgumentException(name);
        }
    }

    private static void save(ExecutionEvent event, String extension, Supplier<byte[]> content) {
        Path source = Stage.get().subject().map(subject -> Workspace.path(subject.file()))
                .orElse(Workspace.path(Workspace.root()).resolve("panel"));
        file(event)
                .or(() -> Tasks.chooseFile("Save Panel",
                        source.resolveSibling(Input.stem(source) + "-panel." + extension),
                        extension.toUpperCase(Locale.ROOT), "*." + extension))
                .ifPresent(file -> Tasks.background("Save Panel", () -> {
                    Output.write(file, content.get());
                    return Workspace.refresh(file);
                }, saved -> {}));
    }
}
