package org.glcdstudio.ui.app;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.glcdstudio.ui.explorer.ExplorerView;

/**
 * Projects on the left, the panel on the right, and the rest below. The other bundles add their views in
 * plugin.xml.
 */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("projects", IPageLayout.LEFT, 0.19f, editors).addView(ExplorerView.ID);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.42f, "projects").addView(IPageLayout.ID_OUTLINE);
        IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.68f, editors);
        List.of("org.glcdstudio.ui.composer.stream", "org.glcdstudio.ui.pixel.values", IPageLayout.ID_PROBLEM_VIEW,
                "org.glcdstudio.ui.device.device",
                "org.glcdstudio.ui.device.storage", "org.glcdstudio.ui.device.console").forEach(below::addView);
        layout.createFolder("panel", IPageLayout.RIGHT, 0.61f, editors).addView("org.glcdstudio.ui.panel.view");
    }
}
