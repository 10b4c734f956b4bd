package org.glcdstudio.ui.pixel.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.storage.Slot;
import org.glcdstudio.panels.storage.SlotWrite;
import org.glcdstudio.ui.pixel.canvas.PixelCanvas;
import org.glcdstudio.ui.pixel.model.Draft;
import org.glcdstudio.ui.pixel.model.SpriteDraft;
import org.glcdstudio.ui.stage.Subject;
import org.glcdstudio.ui.widgets.CellGrid;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.workspace.Slots;
import org.glcdstudio.ui.workspace.Workspace;

/** What only a sprite has: its frames under the canvas, and in the outline what it takes on the project's panel. */
final class SpriteBar {
    private final Desk desk;
    private final Runnable tick = this::tick;
    private @Nullable ToolItem play;
    private boolean atPowerOn;
    /** The frame on the panel during playback, or -1. */
    private int playing = -1;

    SpriteBar(Composite parent, Desk desk) {
        this.desk = desk;
        if (!StoredFile.isImage(desk.path())) {
            frames(Forms.grid(parent, 2, false));
        }
    }

    private SpriteDraft draft() {
        return (SpriteDraft) desk.easel().draft();
    }

    private void frames(Composite parent) {
        CellGrid strip = Forms.wide(new CellGrid(parent, SWT.H_SCROLL, 52,
                index -> desk.easel().edit(SpriteDraft.class, "Choose", sprite -> sprite.at(index))), 1);
        ((GridData) strip.getLayoutData()).widthHint = 60;
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(6, 2).extendedMargins(0, 8, 0, 0).applyTo(row);
        ToolBar bar = Forms.toolBar(row);
        GridDataFactory.swtDefaults().span(3, 1).applyTo(bar);
        Forms.tool(bar, SWT.PUSH, "add", "Add a blank frame (N)", () -> desk.run("addFrame"));
        Forms.tool(bar, SWT.PUSH, "duplicate", "Duplicate the frame (D)", () -> desk.run("duplicateFrame"));
        Forms.tool(bar, SWT.PUSH, "delete", "Delete the frame", () -> desk.run("deleteFrame"));
        Forms.tool(bar, SWT.PUSH, "left", "Move the frame earlier", () -> desk.run("earlier"));
        Forms.tool(bar, SWT.PUSH, "right", "Move the frame later", () -> desk.run("later"));
        ToolItem onion =
                Forms.tool(bar, SWT.CHECK, "onion", "Onion skin: show the frame before (O)", () -> desk.run("onion"));
        play = Forms.tool(bar, SWT.CHECK, "play", "Play on the panel (A)", this::playOrStop);
        Spinner millis = Forms.number(row, "Shows for", Sprite.DEFAULT_MILLIS, 1, Sprite.MAX_MILLIS,
                value -> desk.easel().adjust(SpriteDraft.class, "Duration", sprite -> sprite.withMillis(value)));
        millis.setIncrement(10);
        millis.setToolTipText("How long this frame shows");
        Forms.label(row, "ms");
        desk.canvas().listen(() -> {
            SpriteDraft now = draft();
            strip.show(now.count(), now.frame(), now.sprite()::picture, Integer::toString);
            onion.setSelection(desk.canvas().shows(PixelCanvas.Guide.ONION));
            if (millis.getSelection() != now.millis()) {
                millis.setSelection(now.millis());
            }
        });
    }

    private static Optional<Slot> splashSlot(Panel panel) {
        return panel.storage().slots().stream().filter(slot -> slot.kind() == Slot.SlotKind.SPLASH).findFirst();
    }

    void outline(Composite page) {
        Composite form = Forms.grid(page, 1, true);
        Label needs = Forms.note(form, "", 1);
        Button useAsSplash = Forms.wide(Forms.button(form, "Use as Splash Logo", "flash", this::useAsSplash), 1);
        Button asSplash = Forms.check(form, "Preview as the splash logo", false, on -> {
            atPowerOn = on;
            desk.offer();
        });
        desk.follow(form, () -> {
            Target target = desk.target();
            Optional<Slot> splash = splashSlot(target.panel());
            boolean isSplash = splash.flatMap(target.layout()::at)
                    .filter(entry -> desk.path().endsWith(entry.source().file())).isPresent();
            useAsSplash.setEnabled(splash.isPresent() && !isSplash);
            useAsSplash.setText(isSplash ? "Is the Splash Logo" : "Use as Splash Logo");
            asSplash.setEnabled(splash.isPresent());
            asSplash.setSelection(atPowerOn);
            Forms.say(needs, "On " + target.panel().id() + ":\n" + needs(target.panel(), draft()));
        });
    }

    private static String needs(Panel panel, SpriteDraft draft) {
        Optional<Slot> slot =
                panel.storage().slots().stream().filter(each -> each.kind() == Slot.SlotKind.SPRITE).findFirst();
        String each = draft.count() > 1 ? " a frame" : "";
        if (slot.isEmpty()) {
            return Words.count(Packing.PAGES.length(draft.sprite().width(), draft.sprite().height()), "byte") + each
                    + ". This panel has no sprite slots, so it is sent as pixels.";
        }
        try {
            SlotWrite write = panel.storage().write(slot.get(), draft.view(), Place.of(""));
            return Words.count(write.bytes(), "byte")
                    + " and " + Words.count(write.span(), "slot") + each + (draft.count() > 1
                            ? ", " + Words.count((long) write.span() * draft.count(), "slot") + " in all. " : ". ")
                    + String.join(" ", write.remarks());
        } catch (InputException tooBig) {
            return tooBig.reason();
        }
    }

    /** The frame in the middle of the panel, or the panel at power-on with the first frame as its logo. */
    Subject.Recipe recipe(Draft draft) {
        SpriteDraft sprite = (SpriteDraft) draft;
        Path path = desk.path();
        boolean asLogo = atPowerOn;
        Bitmap frame = playing < 0 ? sprite.view() : sprite.sprite().picture(playing % sprite.count());
        return (target, optimiser) -> {
            Panel panel = target.panel();
            if (asLogo && splashSlot(panel).isPresent()) {
                SlotWrite logo =
                        panel.storage().write(splashSlot(panel).get(), sprite.sprite().picture(0), Place.of(path));
                Panel flashed = panel.holding(List.of(logo));
                return new Composer(
                        Target.of(flashed.with(flashed.setup().withContents(flashed.setup().memory(), List.of()))),
                        optimiser).stream(path, new byte[0]);
            }
            return new Composer(target, optimiser).picture(path,
                    frame.crop(panel.bounds().moved(Math.min(0, (frame.width() - panel.width()) / 2),
                            Math.min(0, (frame.height() - panel.height()) / 2))),
                    null);
        };
    }

    void playOrStop() {
        playing = playing < 0 ? draft().frame() : -1;
        if (play != null) {
            play.setSelection(playing >= 0);
        }
        atPowerOn = false;
        desk.refresh();
        tick();
    }

    private void tick() {
        if (desk.canvas().isDisposed()) {
            return;
        }
        playing = playing < 0 ? -1 : (playing + 1) % draft().count();
        desk.offer();
        desk.canvas().getDisplay().timerExec(
                playing < 0 ? -1 : Math.max(20, draft().sprite().frames().get(playing).millis()),
                tick);
    }

    /** Saves, and puts the file in the project's splash slot. */
    void useAsSplash() {
        Tasks.attempt("Use as Splash Logo", () -> {
            ProjectFile project = Workspace.project(desk.file()).orElseThrow(() -> new InputException(desk.path(),
                    "This file is in no project. Bring it into one with File > Import Picture."));
            Panel panel = desk.target().panel();
            Slot slot = splashSlot(panel)
                    .orElseThrow(() -> new InputException(desk.path(), panel.id() + " has no splash logo."));
            SlotWrite write = panel.storage().write(slot, draft().sprite().picture(0), Place.of(desk.file().getName()));
            if (Tasks.page().saveEditor(Tasks.page().getActiveEditor(), false)
                    && Slots.assign(project, desk.target().layout(), List.of(write), desk.path())) {
                atPowerOn = true;
                desk.refresh();
            }
            return write;
        });
    }
}
