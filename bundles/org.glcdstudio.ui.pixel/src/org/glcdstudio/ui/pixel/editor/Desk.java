package org.glcdstudio.ui.pixel.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.References;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.ui.pixel.canvas.FontChoices;
import org.glcdstudio.ui.pixel.canvas.PixelCanvas;
import org.glcdstudio.ui.pixel.canvas.ToolStrip;
import org.glcdstudio.ui.pixel.model.Draft;
import org.glcdstudio.ui.pixel.model.Easel;
import org.glcdstudio.ui.pixel.model.FontDraft;
import org.glcdstudio.ui.pixel.tools.Hand;
import org.glcdstudio.ui.stage.Stage;
import org.glcdstudio.ui.stage.Subject;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.workspace.Workspace;

/** What an open editor shows: the tools, the canvas, the parts for its kind of document, and a line of status. */
public final class Desk {
    private static final String CANVAS_KEYS = "org.glcdstudio.ui.pixel.canvas";
    private final PixelEditor editor;
    private final Easel easel;
    private final Hand hand;
    private final ToolStrip tools;
    private final PixelCanvas canvas;
    private final Label position;
    private final Label hint;
    private final Function<Draft, Subject.Recipe> recipes;
    private final Consumer<Composite> outline;
    private Optional<SpriteBar> spriteBar = Optional.empty();
    private Assets assets;
    private @Nullable Draft offered;

    Desk(Composite parent, PixelEditor editor, Asset asset) {
        this.editor = editor;
        assets = freshAssets();
        easel = new Easel(
                editor.getSite().getWorkbenchWindow().getWorkbench().getOperationSupport().getOperationHistory(),
                Draft.of(asset, new References() {
                    @Override
                    public PixelFont font(String name) throws InputException {
                        return assets.font(name);
                    }

                    @Override
                    public Sprite sprite(String name) throws InputException {
                        return assets.sprite(name);
                    }
                }));
        hand = new Hand(easel);
        tools = new ToolStrip(parent, hand, asset instanceof Screen, FontChoices.of(editor.file()), this::run,
                this::shows);
        SashForm middle = Forms.fill(new SashForm(parent, SWT.HORIZONTAL));
        canvas = new PixelCanvas(middle, easel, hand);
        if (asset instanceof PixelFont) {
            FontBar bar = new FontBar(parent, middle, this);
            recipes = bar::recipe;
            outline = bar::outline;
        } else if (asset instanceof Sprite) {
            spriteBar = Optional.of(new SpriteBar(parent, this));
            recipes = spriteBar.get()::recipe;
            outline = spriteBar.get()::outline;
        } else {
            outline = page -> new LayerList(page, this);
            recipes = draft -> {
                Path path = path();
                return (target, optimiser) -> new Composer(target, optimiser).asset(path, draft.asset(), null);
            };
        }
        Composite status = Forms.grid(parent, 2, true);
        position = new Label(status, SWT.NONE);
        GridDataFactory.swtDefaults().hint(210, SWT.DEFAULT).applyTo(position);
        hint = new Label(status, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(hint);
        canvas.listen(this::describe);
        easel.listen(() -> {
            if (easel.draft() != offered) {
                offer();
            }
        });
        Stage.get().listenToFiles(canvas, this::refresh);
        bindKeys();
        CanvasDrop.accept(this);
        offer();
    }

    public Easel easel() {
        return easel;
    }

    public Hand hand() {
        return hand;
    }

    public PixelCanvas canvas() {
        return canvas;
    }

    public IFile file() {
        return editor.file();
    }

    public Path path() {
        return Workspace.path(file());
    }

    public Target target() {
        return Stage.get().targets().orDefault(file());
    }

    ToolStrip tools() {
        return tools;
    }

    Optional<SpriteBar> spriteBar() {
        return spriteBar;
    }

    /** Runs one of the editor's commands by its name. */
    public void run(String command) {
        new DeskCommands(this).run(command);
    }

    private boolean shows(PixelCanvas.Guide guide) {
        return Optional.ofNullable(canvas).map(made -> made.shows(guide)).orElse(true);
    }

    private Assets freshAssets() {
        return target().assets(path());
    }

    /** Reads the fonts and sprites that it uses anew. */
    void refresh() {
        assets = freshAssets();
        offered = null;
        easel.show(easel.work());
    }

    /** Puts the present state on the panel. */
    void offer() {
        offered = easel.draft();
        Stage.get().offer(editor, new Subject(file(), "", recipes.apply(easel.draft())));
    }

    private void describe() {
        Rect size = easel.draft() instanceof FontDraft font ? font.cell() : easel.draft().view().bounds();
        Rect area = easel.work().hasSelection() ? easel.work().selection()
                : hand.isBusy() && hand.tool().isShape() ? hand.extent() : size;
        Forms.say(position, area.width() + "\u00d7" + area.height() + "   " + canvas.zoom() * 100 + "%   "
                + canvas.pointer().map(at -> at.x() - size.x() + ", " + (at.y() - size.y())).orElse(""));
        Forms.say(hint, hand.tool().hint());
        tools.refresh();
    }

    /** Single letters and the clipboard act on the picture only while the canvas has the focus, not a text field. */
    private void bindKeys() {
        IContextService contexts = editor.getSite().getService(IContextService.class);
        IHandlerService handlers = editor.getSite().getService(IHandlerService.class);
        List<Runnable> undo = new ArrayList<>();
        Listener release = event -> {
            undo.forEach(Runnable::run);
            undo.clear();
        };
        canvas.addListener(SWT.FocusIn, event -> {
            release.handleEvent(event);
            IContextActivation keys = contexts.activateContext(CANVAS_KEYS);
            undo.add(() -> contexts.deactivateContext(keys));
            for (String name : List.of("cut", "copy", "paste", "delete", "selectAll")) {
                IHandlerActivation handler =
                        handlers.activateHandler("org.eclipse.ui.edit." + name, new PixelCommands());
                undo.add(() -> handlers.deactivateHandler(handler));
            }
        });
        canvas.addListener(SWT.FocusOut, release);
    }

    /** Fills the Outline view. */
    void outline(Composite page) {
        outline.accept(page);
    }

    /** Tells of each state that is kept, for as long as a control lives. During a gesture the canvas has the time. */
    void follow(Control owner, Runnable update) {
        Runnable listener = () -> {
            if (!hand.isBusy()) {
                update.run();
            }
        };
        easel.listen(listener);
        owner.addListener(SWT.Dispose, event -> easel.ignore(listener));
        update.run();
    }

    IWorkbenchPartSite site() {
        return editor.getSite();
    }
}
