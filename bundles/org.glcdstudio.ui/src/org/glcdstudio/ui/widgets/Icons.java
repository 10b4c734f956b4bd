package org.glcdstudio.ui.widgets;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;

/** The product's icons. They are drawn in middle tones, which read on light and on dark. */
public final class Icons {
    private Icons() {
    }

    public static ImageDescriptor named(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
                .orElse(ImageDescriptor.getMissingImageDescriptor());
    }

    /** An image that lives as long as a control. */
    public static Image of(Control owner, String name) {
        return JFaceResources.managerFor(owner).create(named(name));
    }
}
