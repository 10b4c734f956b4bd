package org.glcdstudio.ui.app;

import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.ui.widgets.Backlight;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.workspace.Preferences;

/** The product's page in the preferences. */
public final class PanelPreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public PanelPreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, Preferences.BUNDLE));
        getPreferenceStore().setDefault(Preferences.PANEL, Panels.all().get(0).id());
        getPreferenceStore().setDefault(Preferences.BACKLIGHT, Backlight.GREEN.name());
        getPreferenceStore().setDefault(Preferences.GOAL, Goal.SIZE.name());
    }

    @Override
    protected void createFieldEditors() {
        add(Preferences.PANEL, "&Panel for new projects and loose files:",
                Panels.all().stream().map(panel -> new String[] {panel.model().title(), panel.id()}));
        add(Preferences.BACKLIGHT, "&Backlight colour:",
                Stream.of(Backlight.values()).map(light -> new String[] {light.title(), light.name()}));
        add(Preferences.GOAL, "&Optimise previews and exports for:",
                Stream.of(Goal.values()).map(goal -> new String[] {Forms.title(goal), goal.name()}));
    }

    private void add(String key, String label, Stream<String[]> choices) {
        addField(new ComboFieldEditor(key, label, choices.toArray(String[][]::new), getFieldEditorParent()));
    }
}
