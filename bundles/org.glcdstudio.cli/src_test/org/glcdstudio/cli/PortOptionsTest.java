package org.glcdstudio.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.device.Progress;
import org.glcdstudio.device.Session;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.link.LinkException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class PortOptionsTest {
    @ParameterizedTest
    @CsvSource({"--port Emulator, 57600", "--port Emulator --baud 9600, 9600"})
    void aLongTransferToAProtonIsRaisedUnlessTheRateWasGiven(String arguments, int rate) throws Exception {
        Panel panel = Panels.find("proton-ascii").orElseThrow();
        Composition lines = new Composer(Target.of(panel), Goal.NONE)
                .script(Path.of("a.glcd"), "repeat 500\ndraw_line 0 0 9 0 on\nend").checked();
        PortOptions options = CommandLine.populateCommand(new PortOptions(), arguments.split(" "));
        assertEquals(rate, options.transferBaud(panel));
        try (Session session = options.open(panel)) {
            // This port runs in real time, so the transfer is stopped as soon as it is under way.
            Progress untilSending = new Progress() {
                private boolean sending;

                @Override
                public void report(String what, double fraction) {
                    sending = fraction > 0;
                }

                @Override
                public boolean isCancelled() {
                    return sending;
                }
            };
            assertThrows(LinkException.Cancelled.class, () -> session.send(lines, true, untilSending));
            assertEquals(rate, session.baud());
        }
    }
}
