package org.glcdstudio.ui.pixel.model;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Asset;

/** One open document: its present state, its undo history, and whether it differs from what was saved. */
public final class Easel {
    private static final int UNDO_STEPS = 500;
    private final IOperationHistory history;
    private final IUndoContext context = new ObjectUndoContext(this);
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    /** The last state that a gesture or a command ended in. */
    private Work settled;
    private Work shown;
    private Asset saved;

    public Easel(IOperationHistory history, Draft draft) {
        this.history = history;
        settled = Work.of(draft);
        shown = settled;
        saved = draft.asset();
        history.setLimit(context, UNDO_STEPS);
    }

    public IUndoContext context() {
        return context;
    }

    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    public void ignore(Runnable listener) {
        listeners.remove(listener);
    }

    /** What to show, which during a gesture is its result so far. */
    public Work work() {
        return shown;
    }

    public Work settled() {
        return settled;
    }

    public Draft draft() {
        return shown.draft();
    }

    public boolean isDirty() {
        return settled.draft().asset() != saved && !settled.draft().asset().equals(saved);
    }

    public void markSaved(Asset asset) {
        saved = asset;
        show(shown);
    }

    /** Shows a state for the moment, without keeping it. */
    public void show(Work work) {
        shown = work;
        listeners.forEach(Runnable::run);
    }

    /** Keeps a state. It is a step to undo only if the document changed. */
    public void commit(String label, Work work) {
        Work before = settled;
        if (work.draft().asset() != before.draft().asset() && !work.draft().asset().equals(before.draft().asset())) {
            history.add(new Edit(label, before, work));
        }
        settle(work);
    }

    public void apply(String label, UnaryOperator<Work> change) {
        commit(label, change.apply(settled));
    }

    /** Changes the draft if it is of the given kind. */
    public <D extends Draft> void edit(Class<D> kind, String label, Function<D, Draft> change) {
        if (kind.isInstance(settled.draft())) {
            commit(label, Work.of(change.apply(kind.cast(settled.draft()))));
        }
    }

    /** Like {@link #edit}, but typing into one field or spinning one number makes one step. */
    public <D extends Draft> void adjust(Class<D> kind, String label, Function<D, Draft> change) {
        if (history.getUndoOperation(context) instanceof Edit last && last.getLabel().equals(label)
                && last.after == settled && !history.canRedo(context) && isDirty()
                && kind.isInstance(settled.draft())) {
            last.after = Work.of(change.apply(kind.cast(settled.draft())));
            settle(last.after);
        } else {
            edit(kind, label, change);
        }
    }

    private void settle(Work work) {
        settled = work;
        show(work);
    }

    public void dispose() {
        history.dispose(context, true, true, true);
    }

    private final class Edit extends AbstractOperation {
        private final Work before;
        private Work after;

        Edit(String label, Work before, Work after) {
            super(label);
            this.before = before;
            this.after = after;
            addContext(context);
        }

        @Override
        public IStatus execute(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
            return redo(monitor, info);
        }

        @Override
        public IStatus redo(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
            settle(after);
            return Status.OK_STATUS;
        }

        @Override
        public IStatus undo(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
            settle(before);
            return Status.OK_STATUS;
        }
    }
}
