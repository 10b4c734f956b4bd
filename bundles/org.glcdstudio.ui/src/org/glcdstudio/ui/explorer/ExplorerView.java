package org.glcdstudio.ui.explorer;

import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerComparator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.IMenuService;
import org.eclipse.ui.part.ViewPart;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.ui.stage.Stage;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.Workspace;

/** The projects and their files. */
public final class ExplorerView extends ViewPart {
    public static final String ID = "org.glcdstudio.ui.projects";
    private @Nullable TreeViewer tree;

    public static void reveal(IResource resource) {
        TreeViewer shown = Tasks.page().findView(ID) instanceof ExplorerView view ? view.tree : null;
        if (shown != null) {
            shown.refresh();
            shown.setSelection(new StructuredSelection(resource), true);
            shown.expandToLevel(resource, 1);
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        TreeViewer viewer = new TreeViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        tree = viewer;
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new Members());
        viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(new ExplorerLabels(viewer)));
        viewer.setComparator(new ViewerComparator(String.CASE_INSENSITIVE_ORDER) {
            @Override
            public int category(Object element) {
                return element instanceof IContainer ? 2
                        : ((IResource) element).getName().equals(ProjectFile.NAME) ? 0 : 1;
            }

            @Override
            public int compare(Viewer owner, Object first, Object second) {
                return category(first) != category(second) ? category(first) - category(second)
                        : getComparator().compare(((IResource) first).getName(), ((IResource) second).getName());
            }
        });
        viewer.setInput(Workspace.root());
        viewer.expandToLevel(2);
        viewer.addOpenListener(event -> {
            for (Object element : (IStructuredSelection) event.getSelection()) {
                if (element instanceof IFile file) {
                    Editors.open(file);
                } else {
                    viewer.setExpandedState(element, !viewer.getExpandedState(element));
                }
            }
        });
        viewer.addDragSupport(DND.DROP_COPY | DND.DROP_MOVE, new Transfer[] {LocalSelectionTransfer.getTransfer()},
                new DragSourceAdapter() {
                    @Override
                    public void dragStart(DragSourceEvent event) {
                        LocalSelectionTransfer.getTransfer().setSelection(viewer.getSelection());
                    }
                });
        Stage.get().listenToFiles(viewer.getControl(), viewer::refresh);
        MenuManager menu = new MenuManager();
        viewer.getControl().setMenu(menu.createContextMenu(viewer.getControl()));
        getSite().setSelectionProvider(viewer);
        getSite().getService(IMenuService.class).populateContributionManager(menu, "popup:" + ID);
        IHandlerService handlers = getSite().getService(IHandlerService.class);
        handlers.activateHandler(IWorkbenchCommandConstants.EDIT_DELETE, new ProjectCommands());
    }

    @Override
    public void setFocus() {
        if (tree != null) {
            tree.getControl().setFocus();
        }
    }

    private static final class Members implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object root) {
            return Stream.of(getChildren(root)).filter(this::hasChildren).toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            return parent instanceof IContainer folder ? Workspace.members(folder).toArray() : new Object[0];
        }

        @Override
        public Object getParent(Object element) {
            return ((IResource) element).getParent();
        }

        @Override
        public boolean hasChildren(Object element) {
            return getChildren(element).length > 0;
        }
    }
}
