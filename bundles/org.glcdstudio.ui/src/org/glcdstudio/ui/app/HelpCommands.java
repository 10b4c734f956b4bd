package org.glcdstudio.ui.app;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.glcdstudio.ui.explorer.ExplorerView;
import org.glcdstudio.ui.widgets.CommandSwitch;
import org.glcdstudio.ui.widgets.Icons;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.Sample;
import org.osgi.framework.FrameworkUtil;

/** The commands of the Help menu. */
public final class HelpCommands extends CommandSwitch {
    @Override
    protected void run(String name, ExecutionEvent event) {
        switch (name) {
            case "welcome" -> Welcome.open();
            case "sample" -> Tasks.background("Sample Project", Sample::install, sample -> {
                ExplorerView.reveal(sample);
                Editors.open(sample.getFile(Sample.FIRST_FILE));
            });
            default -> {
                Image logo = Icons.named("banner").createImage();
                new MessageDialog(Tasks.shell(), "About GLCD Studio", null, "GLCD Studio "
                        + FrameworkUtil.getBundle(getClass()).getVersion()
                        + "\n\nDraw, preview and flash for small graphic LCDs.\n\nFree software under the "
                        + "MIT licence. It is built on the Eclipse platform, jSerialComm, Apache Commons "
                        + "Imaging, picocli and Gson. The files LICENSE and NOTICES.md beside the program "
                        + "give their terms.",
                        MessageDialog.NONE, 0, "Close") {
                    @Override
                    public Image getImage() {
                        return logo;
                    }
                }.open();
                logo.dispose();
            }
        }
    }
}
