package org.glcdstudio.ui.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.osgi.framework.FrameworkUtil;

/** The sample project that the first start opens. */
public final class Sample {
    public static final String NAME = "Sample";
    public static final String FIRST_FILE = "dashboard.glcd";
    private static final String FOLDER = "/sample/";

    private Sample() {
    }

    /** The sample, with any of its files that are missing put back. */
    public static IProject install() throws InputException, CoreException {
        Path folder = Workspace.path(Workspace.root()).resolve(NAME);
        Output output = new Output();
        for (java.net.URL entry : Collections
                .list(FrameworkUtil.getBundle(Sample.class).findEntries(FOLDER, "*.*", true))) {
            Path file = folder.resolve(entry.getPath().substring(FOLDER.length()));
            try (InputStream in = entry.openStream()) {
                if (!Files.exists(file)) {
                    output.add(file, in.readAllBytes());
                }
            } catch (IOException e) {
                throw new InputException(file, "The sample cannot be read: " + Input.reason(e) + ".");
            }
        }
        output.commit();
        IProject project = Workspace.adopt(folder);
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        return project;
    }
}
