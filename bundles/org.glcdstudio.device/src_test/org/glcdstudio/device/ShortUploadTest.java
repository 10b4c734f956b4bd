package org.glcdstudio.device;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.device.virtual.VirtualPanel;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.storage.SlotWrite;
import org.junit.jupiter.api.Test;

/** A PROTON ends an upload when its bytes stop, and does not acknowledge it. */
class ShortUploadTest {
    @Test
    void aRolledChangeArrivesWhole() throws Exception {
        Panel bare = Samples.panel("proton-binary");
        Random random = new Random(3);
        Bitmap stored = Samples.noise(bare.bounds(), random);
        Bitmap picture = stored.copy();
        picture.draw(Samples.noise(new Rect(0, 0, 12, 8), random), 30, 40, Ink.COPY);
        picture.draw(Samples.noise(new Rect(0, 0, 12, 8), random), 110, 40, Ink.COPY);
        List<SlotWrite> writes =
                List.of(bare.storage().write(bare.storage().slot(false, 3).orElseThrow(), stored, Place.of("")));
        Panel panel = bare.with(bare.holding(writes).setup().withFlashed(writes));
        Composition change = new Composer(Target.of(panel), new PictureOptimiser(panel, Goal.SIZE).withPauses())
                .asset(Path.of("a.png"), Sprite.of(picture), null);
        assertEquals(2, change.program().waits().size());
        VirtualPanel virtual = new VirtualPanel(panel);
        FaultyPort port = new FaultyPort(virtual, random);
        try (Session session = new Session(panel, port, true, Traffic.NONE)) {
            session.connect(Progress.NONE);
            long start = port.now();
            session.send(change, true, Progress.NONE);
            // Simulated: steps of 30 ms, 24 down and up, 30 and 18 left and 48 right, a recall and two pauses.
            assertEquals(144 * 30_000 + 205_000 + 2 * 200_000, port.now() - start, 120_000);
        }
        assertEquals(picture, virtual.frame());
    }
}
