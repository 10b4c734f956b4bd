package org.glcdstudio.codegen.live;

import java.util.stream.Collectors;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.document.Chart;
import org.glcdstudio.core.document.FlagVariable;
import org.glcdstudio.core.document.NumberVariable;
import org.glcdstudio.core.document.TextVariable;
import org.glcdstudio.core.document.Variable;
import org.glcdstudio.project.LiveProject;

/** A small program that uses the generated code of one project. */
record UsageLines(LiveProject project, CodeOptions options) {
    String text() throws InputException {
        PanelDriver driver = new PanelDriver(project.target().panel());
        if (DisplayDriver.of(driver.panel(), options).isPresent()) {
            return withLibrary(DisplayUsage.of(driver.panel(), options));
        }
        return "#include \"" + options.name() + ".h\"\n\n"
                + (options.target() == CodeTarget.ARDUINO ? sketch(driver) : program(driver));
    }

    private String withLibrary(DisplayUsage display) {
        String top = "#include \"" + options.name() + ".h\"\n\n" + display.declarations() + "\n";
        return top + (options.target().isSketch()
                ? "void setup() {\n" + display.start().indent(2) + show("  ") + "}\n\nvoid loop() {\n"
                        + loop("  ", false) + "}\n"
                : "int main(void) {\n" + display.start().indent(4) + show("    ") + "    for (;;) {\n"
                        + loop("        ", false) + "    }\n}\n");
    }

    private String sketch(PanelDriver driver) {
        String port = driver.isOnI2c() ? "Wire" : "Serial";
        return "void setup() {\n  " + port + ".begin(" + (driver.isOnI2c() ? "" : driver.panel().baud()) + ");\n  "
                + options.name() + "_begin(" + port + ");  // waits for the panel to start\n" + show("  ") + "}\n\n"
                + "void loop() {\n" + loop("  ", driver.answers()) + "}\n";
    }

    private String program(PanelDriver driver) {
        String bus = driver.isOnI2c() ? "i2c" : "uart";
        String callbacks = driver.isOnI2c() ? """
                // Write these three for your board. Each transfer gives false if it fails.
                bool i2c_write(void *context, uint8_t address, const uint8_t *bytes, uint8_t count);
                bool i2c_read(void *context, uint8_t address, uint8_t *bytes, uint8_t count);
                """ : "// Write these three for your board, with the UART at " + driver.panel().baud() + " baud, 8N1.\n"
                + "void uart_write(void *context, uint8_t byte);\n"
                + "int uart_read(void *context);  // -1 if nothing has come\n";
        return callbacks + "uint32_t clock_micros(void *context);\n\nint main(void) {\n    const " + options.name()
                + "_port port = "
                + CText.braces(bus + "_write", bus + "_read", "clock_micros", 0) + ";\n    " + options.name()
                + "_begin(&port);  // waits for the panel to start\n" + show("    ") + "    for (;;) {\n"
                + loop("        ", driver.answers()) + "    }\n}\n";
    }

    private String show(String indent) {
        return indent + ScreenNames.function(options.name(), project.startingScreen()) + "();\n";
    }

    private String loop(String indent, boolean answers) {
        return project.variables().stream()
                .map(variable -> indent + options.name() + "_set_" + variable.name() + "(" + value(variable) + ");"
                        + (isCharted(variable) ? "  // each call adds a column to its chart" : "") + "\n")
                .collect(Collectors.joining()) + indent + options.name() + "_update();  // draws what changed"
                + (answers ? "; false if the panel does not answer" : "") + "\n";
    }

    private boolean isCharted(Variable variable) {
        return project.screens().stream().flatMap(each -> each.screen().layers().stream())
                .anyMatch(layer -> layer.content() instanceof Chart chart && chart.variable().isNamed(variable.name()));
    }

    private static String value(Variable variable) {
        return variable instanceof NumberVariable number ? String.valueOf(number.value())
                : variable instanceof TextVariable text ? CText.literal(text.value())
                        : String.valueOf(((FlagVariable) variable).value());
    }
}
