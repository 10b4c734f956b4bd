package org.glcdstudio.ui.explorer;

import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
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
import org.glcdstudio.ui.widgets.Listeners;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.ProjectRoots;
import org.glcdstudio.ui.workspace.TargetService;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** The projects and their files. */
public final class ExplorerView extends ViewPart {
    public static final String ID = "org.glcdstudio.ui.projects";
    private @Nullable TreeViewer tree;

    public static void reveal(IResource resource) {
        TreeViewer shown = Workbench.page().findView(ID) instanceof ExplorerView view ? view.tree : null;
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
        viewer.setContentProvider(new ExplorerContent());
        ExplorerLabels labels = new ExplorerLabels(viewer, getSite().getService(TargetService.class));
        viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(labels));
        viewer.setComparator(new ViewerComparator(String.CASE_INSENSITIVE_ORDER) {
            @Override
            public int category(Object element) {
                return element instanceof IContainer ? 2
                        : ((IResource) element).getName().equals(ProjectFile.NAME) ? 0 : 1;
            }

            @Override
            public int compare(Viewer owner, Object first, Object second) {
                return category(first) != category(second) ? category(first) - category(second)
                        : getComparator().compare(ProjectRoots.name((IResource) first),
                                ProjectRoots.name((IResource) second));
            }
        });
        viewer.setInput(WorkspaceFiles.root());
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
        followChanges(viewer, labels);
        MenuManager menu = new MenuManager();
        viewer.getControl().setMenu(menu.createContextMenu(viewer.getControl()));
        getSite().setSelectionProvider(viewer);
        getSite().getService(IMenuService.class).populateContributionManager(menu, "popup:" + ID);
        IHandlerService handlers = getSite().getService(IHandlerService.class);
        handlers.activateHandler(IWorkbenchCommandConstants.EDIT_DELETE, new DeleteHandler());
    }

    private void followChanges(TreeViewer viewer, ExplorerLabels labels) {
        getSite().getService(TargetService.class).changes().add(viewer.getControl(), labels::filesChanged);
        Listeners changes = new Listeners();
        changes.add(viewer.getControl(), viewer::refresh);
        IResourceChangeListener filesAndMarkers = event -> changes.post();
        ResourcesPlugin.getWorkspace().addResourceChangeListener(filesAndMarkers, IResourceChangeEvent.POST_CHANGE);
        viewer.getControl().addListener(SWT.Dispose,
                event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(filesAndMarkers));
    }

    @Override
    public void setFocus() {
        if (tree != null) {
            tree.getControl().setFocus();
        }
    }

    private static final class ExplorerContent implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object root) {
            return Stream.concat(ProjectRoots.all().stream(), Stream.of(ProjectRoots.looseFiles()))
                    .filter(this::hasChildren).toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            return parent instanceof IContainer folder ? WorkspaceFiles.members(folder).toArray() : new Object[0];
        }

        @Override
        public Object getParent(Object element) {
            return ProjectRoots.isRoot((IResource) element) ? WorkspaceFiles.root() : ((IResource) element).getParent();
        }

        @Override
        public boolean hasChildren(Object element) {
            return getChildren(element).length > 0;
        }
    }
}
