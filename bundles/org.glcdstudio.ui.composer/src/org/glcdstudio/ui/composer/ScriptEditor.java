package org.glcdstudio.ui.composer;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.glcdstudio.composer.inspect.ScriptAssistant;
import org.glcdstudio.core.Place;
import org.glcdstudio.formats.Input;
import org.glcdstudio.ui.stage.Preview;
import org.glcdstudio.ui.stage.Stage;
import org.glcdstudio.ui.stage.Subject;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.Recovery;
import org.glcdstudio.ui.workspace.Workspace;

/** The text editor for scripts. It offers every change to the stage, which previews it and marks its problems. */
public final class ScriptEditor extends TextEditor implements Editors.Located {
    private final ScriptOutline outline = new ScriptOutline(this);
    private final StepMarks marks = new StepMarks(this);
    private @Nullable Recovery recovery;
    /** The stage's last preview, for hovers, which run on another thread. */
    private volatile Optional<Preview> shown = Optional.empty();

    public ScriptEditor() {
        setDocumentProvider(new ScriptDocuments());
        setSourceViewerConfiguration(new ScriptConfiguration(this, getPreferenceStore()));
        setKeyBindingScopes(new String[] {"org.glcdstudio.ui.composer.script"});
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof IFileEditorInput)) {
            throw new PartInitException("Open this file with File > Open File.");
        }
        super.init(site, input);
    }

    IFile file() {
        return ((IFileEditorInput) getEditorInput()).getFile();
    }

    IDocument document() {
        return getDocumentProvider().getDocument(getEditorInput());
    }

    ISourceViewer viewer() {
        return getSourceViewer();
    }

    StepMarks marks() {
        return marks;
    }

    ScriptAssistant assistant() {
        return new ScriptAssistant(
                preview().map(Preview::target).orElseGet(() -> Stage.get().targets().orDefault(file())),
                Workspace.path(file()), Input.plain(document().get()));
    }

    Optional<Preview> preview() {
        return shown.filter(preview -> preview.subject().file().equals(file()));
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        StyledText text = viewer().getTextWidget();
        viewer().addTextListener(event -> {
            if (event.getDocumentEvent() != null) {
                changed();
            }
        });
        text.addCaretListener(event -> showCaret());
        Stage.get().listen(text, () -> shown = Stage.get().preview().or(() -> shown));
        Stage.get().playhead().listen(text, marks::follow);
        getVerticalRuler().getControl().setMenu(null);
        recovery().find().filter(unsaved -> !unsaved.equals(document().get())).ifPresent(document()::set);
        changed();
    }

    private Recovery recovery() {
        Recovery own = recovery;
        own = own == null ? new Recovery(file()) : own;
        recovery = own;
        return own;
    }

    private void changed() {
        String text = document().get();
        Stage.get().offer(this, Subject.script(file(), text));
        outline.refreshSoon();
        // The dirty flag follows the text, a moment later.
        Tasks.later(() -> {
            if (getDocumentProvider() instanceof ScriptDocuments documents) {
                documents.settle(getEditorInput());
            }
            if (getSourceViewer() != null && isDirty()) {
                recovery().keep(() -> text);
            } else {
                recovery().drop();
            }
        });
    }

    private void showCaret() {
        StyledText text = viewer().getTextWidget();
        Stage.get().playhead().moveCaret(
                new Place(Workspace.path(file()).toString(), text.getLineAtOffset(text.getCaretOffset()) + 1, 1, 0));
    }

    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        super.doSetInput(input);
        if (getSourceViewer() != null) {
            recovery().drop();
            recovery = null;
            changed();
        }
    }

    @Override
    protected void editorSaved() {
        super.editorSaved();
        if (!isDirty()) {
            recovery().drop();
        }
    }

    @Override
    protected void createActions() {
        super.createActions();
        setAction(ITextEditorActionConstants.RULER_DOUBLE_CLICK, new Action() {
            @Override
            public void run() {
                marks.toggleBreakpoint(getVerticalRuler().getLineOfLastMouseButtonActivity());
            }
        });
    }

    @Override
    protected void editorContextMenuAboutToShow(IMenuManager menu) {
        for (String action : List.of(ITextEditorActionConstants.UNDO, ITextEditorActionConstants.CUT,
                ITextEditorActionConstants.COPY, ITextEditorActionConstants.PASTE)) {
            addAction(menu, action);
        }
        menu.add(new Separator());
        for (String command : List.of("openDefinition", "toggleComment", "toggleBreakpoint")) {
            menu.add(new CommandContributionItem(new CommandContributionItemParameter(getSite(), null,
                    "org.glcdstudio.ui.composer." + command, CommandContributionItem.STYLE_PUSH)));
        }
    }

    @Override
    protected boolean isEditorInputIncludedInContextMenu() {
        return false;
    }

    @Override
    protected boolean isOverviewRulerVisible() {
        return true;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    /** The first and last selected line, from 0. */
    int[] selectedLines() {
        ITextSelection selection = (ITextSelection) getSelectionProvider().getSelection();
        return new int[] {selection.getStartLine(), selection.getEndLine()};
    }

    @Override
    public void reveal(Place place) {
        StyledText text = viewer().getTextWidget();
        int line = Math.min(place.line(), text.getLineCount()) - 1;
        int column = Math.min(place.column() - 1, text.getLine(line).length());
        selectAndReveal(text.getOffsetAtLine(line) + column,
                Math.min(place.length(), text.getLine(line).length() - column));
        showCaret();
    }

    @Override
    public void insert(String statement) {
        StyledText text = viewer().getTextWidget();
        // With the caret still at the very start, the user has not chosen a place: the end is where it will show.
        int line = text.getCaretOffset() == 0 ? text.getLineCount() - 1 : text.getLineAtOffset(text.getCaretOffset());
        String old = text.getLine(line);
        String added = (old.isBlank() ? ""
                : text.getLineDelimiter() + old.substring(0, old.length() - old.stripLeading().length())) + statement;
        int at = text.getOffsetAtLine(line) + old.length();
        text.replaceTextRange(at, 0, added);
        selectAndReveal(at + added.length(), 0);
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        return type == IContentOutlinePage.class ? type.cast(outline) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        if (recovery != null) {
            recovery.drop();
        }
        Stage.get().forget(this);
        super.dispose();
    }
}
