package org.glcdstudio.ui.widgets;

import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.glcdstudio.core.InputException;
import org.glcdstudio.ui.job.UiThread;

/** A wizard of one page, which is a form of two columns. */
public abstract class FormWizard extends Wizard {
    private final WizardPage page;
    private boolean finishing;

    protected FormWizard(String title, String description) {
        setWindowTitle(title);
        page = new WizardPage("form", title, Icons.named("banner")) {
            @Override
            public void createControl(Composite parent) {
                Composite form = Forms.grid(parent, 2, true);
                setControl(form);
                build(form);
                setPageComplete(problem().isEmpty() && isReady());
            }

            /** The dialog would leave the focus on its default button. */
            @Override
            public void setVisible(boolean visible) {
                super.setVisible(visible);
                UiThread.later(() -> Optional.of(getControl()).filter(form -> visible && !form.isDisposed())
                        .ifPresent(Control::setFocus));
            }
        };
        page.setDescription(description);
        addPage(page);
    }

    protected abstract void build(Composite form);

    /** The page that F1 opens. */
    protected abstract String manualPage();

    /** The manual's page for the wizard that has the keyboard, if one has. */
    public static Optional<String> activeManualPage() {
        Shell active = Display.getCurrent().getActiveShell();
        return active != null && active.getData() instanceof WizardDialog dialog
                && dialog.getCurrentPage().getWizard() instanceof FormWizard wizard ? Optional.of(wizard.manualPage())
                        : Optional.empty();
    }

    /** Why the wizard cannot finish yet, or an empty string. */
    protected abstract String problem();

    /** False while it waits for something that it needs, which is no fault of the user's. */
    protected boolean isReady() {
        return true;
    }

    /** Does the wizard's work, and says whether it is done. It may wait for a job. */
    protected abstract boolean finish() throws InputException;

    @Override
    public final boolean performFinish() {
        // A second press of the button can be waiting its turn.
        if (finishing) {
            return false;
        }
        finishing = true;
        try {
            return finish();
        } catch (InputException e) {
            Dialogs.complain(getWindowTitle(), e.getMessage());
            return false;
        } finally {
            finishing = false;
        }
    }

    @Override
    public final boolean performCancel() {
        return !finishing;
    }

    /** Call this when a field has changed. */
    protected final void validate() {
        String problem = problem();
        page.setErrorMessage(problem.isEmpty() ? null : problem);
        page.setPageComplete(problem.isEmpty() && isReady());
    }

    /** Call this when fields have been added. The dialog grows as far as its monitor allows. */
    protected final void makeRoom() {
        Shell shell = getShell();
        shell.layout(true, true);
        if (shell.isVisible()) {
            Control form = page.getControl();
            int missing = form.computeSize(form.getSize().x, SWT.DEFAULT, true).y - form.getSize().y;
            Rectangle screen = shell.getMonitor().getClientArea();
            shell.setSize(shell.getSize().x,
                    Math.min(screen.y + screen.height - shell.getLocation().y,
                            shell.getSize().y + Math.max(0, missing)));
        }
    }

    /** Shows a warning in place of the description, or the description again for an empty string. */
    protected final void warn(String warning) {
        page.setMessage(warning.isEmpty() ? null : warning, IMessageProvider.WARNING);
    }

    /** Shows the wizard, with a verb on its button. */
    public final void open(String verb) {
        WizardDialog dialog = new WizardDialog(Workbench.shell(), this) {
            @Override
            protected Button createButton(Composite parent, int id, String label, boolean isDefault) {
                return super.createButton(parent, id, id == IDialogConstants.FINISH_ID ? verb : label, isDefault);
            }
        };
        dialog.setHelpAvailable(false);
        dialog.setMinimumPageSize(460, 120);
        dialog.open();
    }
}
