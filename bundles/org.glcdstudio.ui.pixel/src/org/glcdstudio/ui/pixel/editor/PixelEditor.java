package org.glcdstudio.ui.pixel.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.ui.pixel.model.Draft;
import org.glcdstudio.ui.pixel.model.Easel;
import org.glcdstudio.ui.stage.Stage;
import org.glcdstudio.ui.stage.Targets;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.Recovery;
import org.glcdstudio.ui.workspace.Workspace;

/** The editor part. It reads, saves, recovers and watches its file, and leaves the rest to a {@link Desk}. */
public final class PixelEditor extends EditorPart {
    private final IResourceChangeListener watcher = this::resourcesChanged;
    private @Nullable Composite frame;
    private @Nullable Desk desk;
    private @Nullable StoredFile stored;
    private @Nullable Recovery recovery;
    private DeskOutline outline = new DeskOutline();
    private boolean dirty;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof IFileEditorInput)) {
            throw new PartInitException("Open this file with File > Open File.");
        }
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        ResourcesPlugin.getWorkspace().addResourceChangeListener(watcher, IResourceChangeEvent.POST_CHANGE);
    }

    public IFile file() {
        return ((IFileEditorInput) getEditorInput()).getFile();
    }

    /** The canvas and its tools, once the file has been read. */
    public Optional<Desk> desk() {
        return Optional.ofNullable(desk);
    }

    @Override
    public void createPartControl(Composite parent) {
        frame = parent;
        Forms.stack(parent);
        load();
    }

    private void load() {
        IFile file = file();
        Targets targets = Stage.get().targets();
        CompletableFuture.runAsync(() -> {
            Path path = Workspace.path(file);
            Assets assets = targets.orDefault(file).assets(path);
            try {
                StoredFile read = StoredFile.read(path, assets);
                Optional<String> unsaved = new Recovery(file).find();
                Optional<Asset> recovered = unsaved.isPresent()
                        ? Optional.of(Documents.read(path.toString(), unsaved.get())) : Optional.empty();
                Tasks.later(() -> loaded(read, recovered));
            } catch (InputException e) {
                Tasks.later(() -> failed(e));
            }
        });
    }

    private void loaded(StoredFile read, Optional<Asset> recovered) {
        Composite parent = frame;
        Desk old = desk;
        if (parent == null || parent.isDisposed() || dirty) {
            return;
        }
        stored = read;
        if (old != null && old.easel().draft().asset().getClass() == read.asset().getClass()) {
            old.easel().markSaved(read.asset());
            old.easel().edit(Draft.class, "Change Outside", draft -> draft.withAsset(read.asset()));
            return;
        }
        clear(parent);
        Desk made = new Desk(parent, this, read.asset());
        desk = made;
        made.easel().listen(() -> changed(made.easel()));
        new UndoRedoActionGroup(getSite(), made.easel().context(), true)
                .fillActionBars(getEditorSite().getActionBars());
        getEditorSite().getActionBars().updateActionBars();
        outline.show(made);
        recovered.ifPresent(asset -> made.easel().edit(Draft.class, "Recovery", draft -> draft.withAsset(asset)));
        parent.layout(true, true);
        if (getSite().getPage().getActivePart() == this) {
            setFocus();
        }
    }

    private void failed(InputException problem) {
        Composite parent = frame;
        if (parent == null || parent.isDisposed() || desk != null) {
            return;
        }
        clear(parent);
        Composite notice = Forms.grid(parent, 1, true);
        Place place = problem.problems().get(0).place();
        Forms.say(Forms.note(notice, "", 1), file().getName() + " cannot be opened, and has been left as it is.\n\n"
                + (place.line() > 0 ? "Line " + place.line() + ": " : "") + problem.reason());
        if (!StoredFile.isImage(Workspace.path(file()))) {
            Forms.button(notice, "Open as Text", "", () -> Editors.asText(file()));
        }
        parent.layout(true, true);
    }

    private void clear(Composite parent) {
        desk().ifPresent(old -> old.easel().dispose());
        Stream.of(parent.getChildren()).forEach(Control::dispose);
    }

    private Recovery recovery() {
        Recovery own = recovery;
        own = own == null ? new Recovery(file()) : own;
        recovery = own;
        return own;
    }

    private void changed(Easel easel) {
        Asset asset = easel.settled().draft().asset();
        if (easel.work() != easel.settled()) {
            return;
        }
        if (easel.isDirty()) {
            recovery().keep(() -> Documents.write(asset));
        } else if (dirty) {
            recovery().drop();
        }
        if (dirty != easel.isDirty()) {
            dirty = !dirty;
            firePropertyChange(PROP_DIRTY);
        }
    }

    private void resourcesChanged(IResourceChangeEvent event) {
        IResourceDelta delta = event.getDelta().findMember(file().getFullPath());
        if (delta != null
                && (delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & IResourceDelta.CONTENT) != 0)) {
            IPath moved = (delta.getFlags() & IResourceDelta.MOVED_TO) != 0 ? delta.getMovedToPath() : null;
            Tasks.later(() -> {
                if (frame != null && !frame.isDisposed()) {
                    follow(moved);
                }
            });
        }
    }

    private void follow(@Nullable IPath moved) {
        StoredFile read = stored;
        if (moved != null) {
            recovery().drop();
            recovery = null;
            setInputWithNotify(new FileEditorInput(Workspace.root().getFile(moved)));
            setPartName(file().getName());
            desk().ifPresent(Desk::refresh);
        } else if (!dirty && !file().exists()) {
            getSite().getPage().closeEditor(this, false);
        } else if (!dirty && (read == null || read.isOutdated(Workspace.path(file())))) {
            load();
        }
    }

    @Override
    public boolean isDirty() {
        return dirty;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSaveAs() {
        throw new UnsupportedOperationException("Export takes its place");
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        Desk open = desk;
        StoredFile read = stored;
        if (open == null || read == null) {
            return;
        }
        open.hand().finish();
        Path path = Workspace.path(file());
        Asset asset = open.easel().settled().draft().asset();
        String risk = read.isOutdated(path)
                ? " was changed by another program since it was opened. Saving replaces that change."
                : read.hadShades()
                        ? " has colours or greys, and saving makes it black and white. File > Export "
                                + "keeps the original."
                        : "";
        boolean saved = (risk.isEmpty() || Tasks.confirm("Save", file().getName() + risk, "Replace"))
                && Tasks.attempt("Save", () -> {
                    StoredFile written = StoredFile.of(path, asset);
                    Output.write(path, written.bytes());
                    stored = written;
                    open.easel().markSaved(asset);
                    return Workspace.refresh(path);
                });
        if (!saved && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public void setFocus() {
        if (desk != null) {
            desk.canvas().setFocus();
        } else if (frame != null) {
            frame.setFocus();
        }
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        if (type != IContentOutlinePage.class) {
            return super.getAdapter(type);
        }
        outline = new DeskOutline();
        desk().ifPresent(outline::show);
        return type.cast(outline);
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(watcher);
        desk().ifPresent(open -> {
            open.easel().dispose();
            recovery().drop();
        });
        Stage.get().forget(this);
        super.dispose();
    }
}
