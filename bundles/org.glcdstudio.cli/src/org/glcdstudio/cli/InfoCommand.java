package org.glcdstudio.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.glcdstudio.core.InputException;
import org.glcdstudio.device.Session;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.PanelSetting;
import org.glcdstudio.panels.link.LinkException;
import org.glcdstudio.panels.link.PanelIdentity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "info", description = "Finds a panel, and shows or changes its settings.")
final class InfoCommand extends Subcommand {
    @Mixin
    private PanelOptions panel = new PanelOptions();

    @Mixin
    private PortOptions port = new PortOptions();

    @Option(names = "--set", paramLabel = "SETTING=VALUE",
            description = "Changes a setting; see 'glcd panels --options'.")
    private Map<String, String> changes = new LinkedHashMap<>();

    @Option(names = "--yes", description = "Allows a factory reset.")
    private boolean yes;

    @Override
    void run() throws InputException, LinkException {
        Panel chosen = panel.required();
        List<org.glcdstudio.panels.command.Command> commands = new ArrayList<>();
        changes.forEach((word, value) -> {
            PanelSetting setting = chosen.settings().stream().filter(each -> each.word().equalsIgnoreCase(word))
                    .findFirst()
                    .orElseThrow(() -> new Usage(chosen.id() + " has no setting '" + word + "'. It has "
                            + chosen.settings().stream().map(PanelSetting::word).collect(Collectors.joining(", "))
                            + "."));
            commands.addAll(setting.choices().entrySet().stream()
                    .filter(choice -> choice.getKey().equalsIgnoreCase(value) || choice.getKey().equals(value + "%"))
                    .findFirst()
                    .orElseThrow(
                            () -> new Usage(word + " takes " + String.join(", ", setting.choices().keySet()) + "."))
                    .getValue());
        });
        confirm(commands.stream().map(chosen.rules()::caution).filter(caution -> !caution.isEmpty()).toList(), yes);
        try (Session session = port.open(chosen); TerminalProgress progress = new TerminalProgress(err())) {
            if (!commands.isEmpty()) {
                session.send(commands, progress);
            }
            PanelIdentity identity = session.identify(progress);
            out().println(identity.description() + ", " + identity.baud() + " baud"
                    + (identity.answered() ? "" : " (assumed: it cannot answer)"));
            identity.settings().forEach((title, value) -> out().println("  " + title + ": " + value));
        }
    }
}
