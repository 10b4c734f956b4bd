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
                .picture(Path.of("a.png"), picture, null);
        assertEquals(2, change.program().waits().size());
        VirtualPanel virtual = new VirtualPanel(panel);
        try (Session session = new Session(panel, new FaultyPort(virtual, random), true, Traffic.NONE)) {
            session.send(change, true, Progress.NONE);
        }
        assertEquals(picture, virtual.frame());
    }
}
