package org.glcdstudio.ui.pixel.editor;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.ui.pixel.model.Draft;
import org.glcdstudio.ui.pixel.model.EditSession;
import org.glcdstudio.ui.pixel.model.FontDraft;
import org.glcdstudio.ui.widgets.FormWizard;
import org.glcdstudio.ui.widgets.Forms;

/** Gives a document another size, by scaling it or by changing the canvas around it. */
final class ResizeWizard extends FormWizard {
    private enum ResizeMethod {
        KEEP_THE_TOP_LEFT, KEEP_THE_MIDDLE, SCALE
    }

    private final EditSession session;
    private final Panel panel;
    private final boolean font;
    private final Rect old;
    private int width;
    private int height;
    private ResizeMethod method;

    private ResizeWizard(EditSession session, Panel panel) {
        super("Resize",
                session.draft() instanceof FontDraft ? "Scales every glyph so that the widest cell has this size."
                        : "Changes the size of the whole document, with every frame or layer.");
        this.session = session;
        this.panel = panel;
        font = session.draft() instanceof FontDraft;
        old = session.draft() instanceof FontDraft draft
                ? new Rect(0, 0, draft.font().maxAdvance(), draft.font().height()) : session.draft().view().bounds();
        width = old.width();
        height = old.height();
        method = font ? ResizeMethod.SCALE : ResizeMethod.KEEP_THE_TOP_LEFT;
    }

    static void ask(PixelPane pane) {
        new ResizeWizard(pane.session(), pane.target().panel()).open("Resize");
    }

    @Override
    protected String manualPage() {
        return "screens";
    }

    @Override
    protected void build(Composite form) {
        Spinner across =
                Forms.number(form, "&Width:", width, 1, font ? 256 : Limits.DOCUMENT_SIDE, value -> {
                    width = value;
                    warnOfCut();
                });
        Spinner down =
                Forms.number(form, "&Height:", height, 1, font ? 256 : Limits.DOCUMENT_SIDE, value -> {
                    height = value;
                    warnOfCut();
                });
        if (!font) {
            Forms.choice(form, "&Picture:", List.of(ResizeMethod.values()), Forms::title, method, chosen -> {
                method = chosen;
                warnOfCut();
            });
            Forms.label(form, "");
            Forms.button(form, "&Take the Panel's Size", "", () -> {
                width = panel.width();
                height = panel.height();
                across.setSelection(width);
                down.setSelection(height);
                warnOfCut();
            });
        }
    }

    private void warnOfCut() {
        warn(method != ResizeMethod.SCALE && (width < old.width() || height < old.height())
                ? "What lies outside the new size is cut off. Choose Scale to keep all of it." : "");
    }

    @Override
    protected String problem() {
        return "";
    }

    @Override
    protected boolean finish() {
        session.edit(Draft.class, "Resize", draft -> switch (method) {
            case KEEP_THE_TOP_LEFT -> draft.crop(new Rect(0, 0, width, height));
            case KEEP_THE_MIDDLE ->
                    draft.crop(new Rect((old.width() - width) / 2, (old.height() - height) / 2, width, height));
            case SCALE -> draft.scale(width, height);
        });
        return true;
    }
}
