package org.glcdstudio.ui.explorer;

import java.io.File;
import java.nio.file.Files;
import java.util.Locale;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Transform;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.font.StandIns;
import org.glcdstudio.ui.stage.Stage;
import org.glcdstudio.ui.widgets.FormWizard;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.Workspace;

/** Makes a screen, a sprite, a font or a script, and opens it. */
public final class NewFileWizard extends FormWizard {
    static final String SCRIPT = """
            # Ctrl+Space lists the statements. The Panel view follows as you type.
            clear
            box 0 0 width-1 height-1 round 4
            text width/2 height/2-4 "Hello" center
            """;

    /** What can be made. */
    enum Kind {
        SCREEN("screen", "A picture of the whole panel, in layers that stay editable."),
        SPRITE("sprite", "A small picture, a logo or an animation."),
        FONT("font", "A bitmap font for text in screens and scripts."),
        SCRIPT("glcd", "Drawing commands, previewed as you type.");

        private final String extension;
        private final String description;

        Kind(String extension, String description) {
            this.extension = extension;
            this.description = description;
        }
    }

    private final Kind kind;
    private final IContainer folder;
    private final Panel panel;
    private String name;
    private int width;
    private int height;
    private boolean lettered = true;

    NewFileWizard(Kind kind, IContainer folder) {
        super("New " + Forms.title(kind), kind.description + " It goes into " + folder.getName() + ".");
        this.kind = kind;
        this.folder = folder;
        panel = Stage.get().targets().orDefault(folder).panel();
        name = freeName(folder, kind.name().toLowerCase(Locale.ROOT), "." + kind.extension);
        width = kind == Kind.FONT ? 5 : 16;
        height = kind == Kind.FONT ? 8 : 16;
    }

    /** A name like the given one that no file in the folder has. */
    public static String freeName(IContainer folder, String name, String ending) {
        String free = name;
        for (int n = 2; Files.exists(Workspace.path(folder).resolve(free + ending)); n++) {
            free = name + n;
        }
        return free;
    }

    /** Why a new file cannot have a name, or an empty string. */
    public static String nameProblem(IContainer folder, String name, String ending) {
        if (name.isBlank() || name.startsWith(".") || name.matches(".*[\\\\/:*?\"<>|].*")) {
            return "Give it a name without \\ / : * ? \" < > | or a leading dot.";
        }
        return new File(Workspace.path(folder).toFile(), name.strip() + ending).exists()
                ? "There is a file " + name.strip() + ending + " already." : "";
    }

    @Override
    protected void build(Composite form) {
        Text field = Forms.text(form, "&Name:", name, () -> {});
        field.addListener(SWT.Modify, event -> {
            name = field.getText().strip();
            validate();
        });
        field.selectAll();
        if (kind == Kind.SPRITE || kind == Kind.FONT) {
            Forms.number(form, "&Width:", width, 1, 256, value -> width = value);
            Forms.number(form, "&Height:", height, 1, 256, value -> height = value);
        }
        if (kind == Kind.FONT) {
            Forms.wide(Forms.check(form, "&Start from the built-in letters", true, value -> lettered = value), 2);
        }
    }

    @Override
    protected String problem() {
        return nameProblem(folder, name, "." + kind.extension);
    }

    @Override
    public boolean performFinish() {
        String text = switch (kind) {
            case SCREEN -> Documents.write(Screen.of(new Bitmap(panel.width(), panel.height())));
            case SPRITE -> Documents.write(Sprite.of(new Bitmap(width, height)));
            case FONT -> Documents.write(font());
            case SCRIPT -> SCRIPT;
        };
        return Tasks.attempt(getWindowTitle(), () -> {
            IFile file =
                    Workspace.write(folder.getFile(IPath.fromOSString(name + "." + kind.extension)), Output.utf8(text));
            ExplorerView.reveal(file);
            Editors.open(file);
            return file;
        });
    }

    private PixelFont font() {
        int descent = (height + 4) / 8;
        PixelFont letters = StandIns.map(width < 5 ? StandIns.SMALL : StandIns.MEDIUM, height - descent, descent,
                (code, pixels) -> lettered ? Transform.scale(pixels, width, height) : new Bitmap(width, height));
        return new PixelFont(name, letters.ascent(), letters.descent(), letters.glyphs());
    }
}
