package org.glcdstudio.codegen.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Chart;
import org.glcdstudio.core.document.FlagVariable;
import org.glcdstudio.core.document.NumberVariable;
import org.glcdstudio.core.document.TextVariable;
import org.glcdstudio.core.document.Variable;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.project.LiveProject;

/** The header, which is all that a program sees of the generated code. */
record HeaderFile(LiveProject project, CodeOptions options) {
    String text() {
        String name = options.name();
        PanelDriver driver = new PanelDriver(project.target().panel());
        Optional<DisplayDriver> library = DisplayDriver.of(driver.panel(), options);
        String guard = "GLCD_STUDIO_" + name + "_H";
        List<String> blocks = new ArrayList<>();
        blocks.add("/* The screens of a project, for "
                + library.map(each -> each.subject() + "\n").orElseGet(() -> subject(driver))
                + " * Call these functions from one thread, and not from an interrupt. */\n");
        blocks.add("#ifndef " + guard + "\n#define " + guard + "\n");
        blocks.add("#include <stdbool.h>\n#include <stdint.h>\n");
        library.ifPresent(each -> blocks.add(each.includes()));
        blocks.add("#ifdef __cplusplus\nextern \"C\" {\n#endif\n");
        if (library.isPresent()) {
            blocks.add(library.get().functions());
        } else {
            blocks.add(FixedPart.read(driver.isOnI2c() ? "header/i2c_port.h" : "header/serial_port.h", name));
            blocks.add(FixedPart.read("header/functions.h", name));
        }
        blocks.add("/* Each of these chooses the screen that the next update draws. At the start it is the first. */\n"
                + project.screens().stream().map(screen -> "void " + ScreenNames.function(name, screen) + "(void);\n")
                        .collect(Collectors.joining()));
        project.variables().forEach(variable -> blocks.add(CText.comment(describe(variable)) + "\n"
                + ValueFields.signature(name, variable) + ";\n"));
        blocks.add("#ifdef __cplusplus\n}\n" + library.map(DisplayDriver::overloads)
                .orElseGet(() -> options.target().isSketch() ? arduino(driver) : "")
                + "#endif\n");
        blocks.add("#endif\n");
        return String.join("\n", blocks);
    }

    private static String subject(PanelDriver driver) {
        Panel panel = driver.panel();
        return "this panel: " + panel.model().title() + (driver.isOnI2c() ? "" : ", at " + panel.baud() + " baud")
                + ".\n" + driver.notes().stream().map(note -> " * " + note + "\n").collect(Collectors.joining());
    }

    private String arduino(PanelDriver driver) {
        return "\n#include <Arduino.h>\n" + (driver.isOnI2c() ? "#include <Wire.h>\n" : "") + "\n"
                + (driver.isOnI2c() ? FixedPart.read("header/wire_time_out.h", options.name()) + "\n" : "")
                + FixedPart.read(driver.isOnI2c() ? "header/arduino_wire.h" : "header/arduino_stream.h",
                        options.name());
    }

    private String describe(Variable variable) {
        if (variable instanceof NumberVariable number) {
            boolean charted = project.screens().stream().flatMap(each -> each.screen().layers().stream())
                    .anyMatch(layer -> layer.content() instanceof Chart chart && chart.variable().equals(number));
            return "From " + number.low() + " to " + number.high() + ", and clamped to that. It starts as "
                    + number.value() + "."
                    + (charted ? " Each call adds a sample to its chart." : "");
        }
        if (variable instanceof TextVariable text) {
            return "UTF-8, of which " + Words.count(text.length(), "character") + " at most "
                    + (text.length() == 1 ? "is" : "are") + " copied"
                    + (text.characters().isEmpty() ? "" : ", and only " + CText.quoted(text.characters()))
                    + ". It starts as " + CText.quoted(text.value()) + ".";
        }
        return "It starts as " + ((FlagVariable) variable).value() + ".";
    }
}
