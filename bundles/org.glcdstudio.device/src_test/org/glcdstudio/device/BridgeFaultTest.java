package org.glcdstudio.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Random;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.device.FaultyPort.Fault;
import org.glcdstudio.device.virtual.VirtualPanel;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.link.LinkException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bridge's packets are checked and sent again, so most faults must not even show. Times are simulated. */
class BridgeFaultTest {
    private static final int RUNS = 60;
    /** Connecting, changing the rate and changing it back lie within so many bytes of either end. */
    private static final int EDGE_BYTES = 20;
    private static final Panel PANEL = Samples.panel("ssd1306-128x32");
    private static final Bitmap NOISE = Samples.noise(PANEL.bounds(), new Random(5));
    private static final Composition PICTURE =
            new Composer(Target.of(PANEL), Goal.TIME).picture(Path.of("noise"), NOISE, null);

    private final VirtualPanel virtual = new VirtualPanel(PANEL);
    private final FaultyPort port = new FaultyPort(virtual, new Random(0));
    private final Session session = new Session(PANEL, port, true, Traffic.NONE);

    @ParameterizedTest
    @EnumSource(Fault.class)
    void aSendEndsRightOrSaysThatItDidNotAndOnlyACutOrAResetFailsIt(Fault fault) throws Exception {
        session.send(PICTURE, true, Progress.NONE);
        long length = port.written();
        for (int run = 0; run < RUNS; run++) {
            Random random = new Random(31L * run * run + 17);
            long at = run < EDGE_BYTES ? run
                    : run < 2 * EDGE_BYTES ? length + EDGE_BYTES - 1 - run : random.nextLong(length);
            VirtualPanel board = new VirtualPanel(PANEL);
            FaultyPort faulty = new FaultyPort(board, random);
            faulty.arm(fault, at);
            try (Session each = new Session(PANEL, faulty, true, Traffic.NONE)) {
                try {
                    each.send(PICTURE, true, Progress.NONE);
                } catch (LinkException e) {
                    assertTrue(EnumSet.of(Fault.CUT, Fault.RESET).contains(fault), "At " + at + ": " + e.getMessage());
                    faulty.mend();
                    each.send(PICTURE, true, Progress.NONE);
                }
                assertEquals(NOISE, board.frame(), "At byte " + at);
                assertEquals(115_200, each.baud());
            }
        }
    }

    @Test
    void aLongTransferRunsAtTheFastRate() throws Exception {
        int[] fastest = {0};
        session.send(PICTURE, true, (what, done) -> fastest[0] = Math.max(fastest[0], virtual.baud()));
        assertEquals(500_000, fastest[0]);
        assertEquals(115_200, virtual.baud());
        assertEquals(0, virtual.lost());
    }

    @ParameterizedTest
    @ValueSource(ints = {115_200, 500_000})
    void whereTheFastRateFailsThePictureArrivesAtTheUsualOneAndItIsNotTriedAgain(int offered) throws Exception {
        port.limitRates(115_200, offered);
        session.send(PICTURE, true, Progress.NONE);
        assertEquals(NOISE, virtual.frame());
        session.send(PICTURE, true, (what, done) -> assertEquals(115_200, virtual.baud()));
    }

    @Test
    void aLongWaitInALongScriptLosesNothing() throws Exception {
        Composition slow = Samples.script(PANEL, "for i = 0 to 99\nline i 0 i+9 31\nend\nwait 3000\npixel 127 0");
        session.send(slow, true, Progress.NONE);
        assertEquals(slow.trace().frame(), virtual.frame());
        assertEquals(0, virtual.lost());
    }

    @Test
    void aBoardThatResetsWhenItsPortOpensIsWaitedFor() throws Exception {
        virtual.powerCycle(port.now());
        session.send(PICTURE, true, Progress.NONE);
        assertEquals(NOISE, virtual.frame());
    }

    @Test
    void aMirrorNoticesARestartBetweenTwoChangesAndThenSendsTheWholePicture() throws Exception {
        Mirror mirror = new Mirror(session, Target.of(PANEL));
        mirror.offer(NOISE);
        mirror.flush(Progress.NONE);
        virtual.powerCycle(port.now());
        port.pause(5_000_000);
        Bitmap changed = NOISE.copy();
        changed.set(0, 0, !NOISE.get(0, 0));
        mirror.offer(changed);
        assertTrue(assertThrows(LinkException.class, () -> mirror.flush(Progress.NONE)).getMessage()
                .contains("has restarted"));
        mirror.offer(changed);
        mirror.flush(Progress.NONE);
        assertEquals(changed, virtual.frame());
    }
}
