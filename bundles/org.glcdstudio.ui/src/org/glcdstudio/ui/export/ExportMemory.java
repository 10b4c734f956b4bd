package org.glcdstudio.ui.export;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.ui.workspace.Preferences;

/**
 * What was last chosen in Export. It is apart from the other preferences, whose changes restart every preview.
 *
 * @param subject the kind of file and its panel, as a format that suited one panel need not suit the next
 * @param file    the key of the format that is suggested for this very file, which comes before the last choice
 */
record ExportMemory(IEclipsePreferences node, String subject, String file) {
    /** Ends the key of what a file with a suggestion was last exported for. No encoded path has a space. */
    private static final String PURPOSE = " purpose";

    /** This reads a file the first time. */
    static ExportMemory about(Path file, String kind, Panel panel) {
        return new ExportMemory(preferences(), kind + "." + panel.model().firmware(), key(file));
    }

    private static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode(Preferences.BUNDLE + ".export");
    }

    /** A slash in a key would be taken for a step to another node. */
    private static String key(Path file) {
        return "file." + URLEncoder.encode(file.toString(), StandardCharsets.UTF_8);
    }

    /** Has a file's export start at the format for a program that has a title, or else at the last choice. */
    static void suggest(Path file, Optional<String> title) {
        IEclipsePreferences node = preferences();
        title.ifPresentOrElse(text -> node.put(key(file), text), () -> node.remove(key(file)));
        node.remove(key(file) + PURPOSE);
        Preferences.flush(node);
    }

    private Optional<String> suggested() {
        return Optional.of(node.get(file, "")).filter(title -> !title.isEmpty());
    }

    Optional<ExportPurpose> purpose() {
        String last = node.get(subject, "");
        String wanted = suggested().isPresent() ? node.get(file + PURPOSE, ExportPurpose.PROGRAM.name()) : last;
        return Stream.of(ExportPurpose.values()).filter(each -> each.name().equals(wanted)).findFirst();
    }

    Optional<ExportChoice> choice(ExportPurpose purpose, List<ExportChoice> choices) {
        return suggested().flatMap(title -> choices.stream().filter(each -> each.title().equals(title)).findFirst())
                .or(() -> choices.stream().filter(each -> each.label().equals(node.get(subject + "." + purpose, "")))
                        .findFirst());
    }

    void keep(ExportPurpose purpose, ExportChoice choice) {
        node.put(subject, purpose.name());
        node.put(subject + "." + purpose, choice.label());
        if (suggested().isPresent()) {
            node.put(file + PURPOSE, purpose.name());
            if (purpose == ExportPurpose.PROGRAM) {
                node.put(file, choice.title());
            }
        }
        Preferences.flush(node);
    }
}
