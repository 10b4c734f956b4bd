package org.glcdstudio.ui.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.ui.job.Background;
import org.osgi.framework.FrameworkUtil;

/** The sample project that the first start opens. */
public final class SampleProject {
    public static final String NAME = "Sample";
    public static final String FIRST_FILE = "dashboard.glcd";
    private static final String FOLDER = "/sample/";

    private SampleProject() {
    }

    /** The sample, with any of its files that are missing put back. */
    static IContainer install() throws InputException, CoreException {
        Path folder = WorkspaceFiles.path(WorkspaceFiles.root()).resolve(NAME);
        Output output = new Output();
        for (java.net.URL entry : Collections
                .list(FrameworkUtil.getBundle(SampleProject.class).findEntries(FOLDER, "*.*", true))) {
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
        return new OpenFolderOperation(folder).run();
    }

    /** Installs the sample in the background, and then opens one of its files. */
    public static void open(String file, Runnable then) {
        Background.start("Sample Project", cancellation -> install(), sample -> {
            Editors.revealAndOpen(sample.getFile(IPath.fromPortableString(file)));
            then.run();
        });
    }
}
