package org.glcdstudio.device;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.device.virtual.VirtualPanel;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.link.LinkException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A panel that stores pictures is flashed, and any other is sent a picture. */
class FaultTest {
    private static final int RUNS = 240;
    private static final List<FaultyPort.Fault> FAULTS =
            List.copyOf(EnumSet.range(FaultyPort.Fault.CUT, FaultyPort.Fault.RESET));

    /** Does the job, and says whether it was reported as a success. */
    @FunctionalInterface
    private interface FaultyTransfer {
        boolean succeeds(Session session);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sparkfun-alt-128x64", "sparkfun-holt", "g12864", "proton-ascii", "proton-binary"})
    void aFlashNeverClaimsAFalseSuccessAndARetryEndsRight(String id) throws Exception {
        FlashPlan plan = Samples.plan(Samples.panel(id), 2, 7);
        runWithFaults(plan.panel(), session -> session.flash(plan, Progress.NONE).failure().isEmpty(), true,
                (session, virtual) -> {
                    Samples.assertStored(plan, virtual.memory());
                    for (FlashPlan.Item item : plan.items().stream().filter(each -> each.slot().ram()).toList()) {
                        assertDoesNotThrow(() -> session.show(List.of(item.slot()), Progress.NONE));
                        assertEquals(item.write().picture(), virtual.frame().crop(item.write().picture().bounds()));
                    }
                });
    }

    /** These two give no sign of a lost byte, so only the retry is held to the picture. */
    @ParameterizedTest
    @ValueSource(strings = {"sparkfun-stock-128x64", "smart-i2c-128x64"})
    void aSendNeverHangsAndARetryEndsRight(String id) throws Exception {
        Panel panel = Samples.panel(id);
        Composition picture = Samples.script(panel, "clear\nfor i = 0 to 20\nline 20+i 30 20+i 60-i\nend");
        runWithFaults(panel, session -> {
            try {
                return session.send(picture, true, Progress.NONE).length == 0;
            } catch (LinkException e) {
                return false;
            }
        }, false, (session, virtual) -> assertEquals(picture.trace().frame(), virtual.frame()));
    }

    private static void runWithFaults(Panel panel, FaultyTransfer transfer, boolean detectable,
            BiConsumer<Session, VirtualPanel> check)
            throws LinkException {
        FaultyPort clean = new FaultyPort(new VirtualPanel(panel), new Random(0));
        assertTrue(transfer.succeeds(new Session(panel, clean, true, Traffic.NONE)));
        int failures = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Random random = new Random(31L * seed * seed + 17);
            VirtualPanel virtual = new VirtualPanel(panel);
            FaultyPort port = new FaultyPort(virtual, random);
            FaultyPort.Fault fault = FAULTS.get(seed % FAULTS.size());
            port.arm(fault, random.nextLong(clean.written()));
            try (Session session = new Session(panel, port, true, Traffic.NONE)) {
                boolean claimed = transfer.succeeds(session);
                failures += claimed ? 0 : 1;
                port.mend();
                if (claimed && detectable) {
                    check.accept(session, virtual);
                }
                if (claimed) {
                    port.pause(panel.link().bootMicros());
                    session.connect(Progress.NONE);
                }
                assertTrue(transfer.succeeds(session), "The retry failed");
                check.accept(session, virtual);
            } catch (AssertionError e) {
                throw new AssertionError(fault + " with seed " + seed + ": " + e.getMessage(), e);
            }
        }
        assertTrue(failures >= RUNS / FAULTS.size(), "Every cut is a failure");
    }
}
