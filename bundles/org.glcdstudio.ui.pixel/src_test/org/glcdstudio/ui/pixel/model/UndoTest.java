package org.glcdstudio.ui.pixel.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.core.commands.operations.DefaultOperationHistory;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Transform;
import org.glcdstudio.core.document.References;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.panels.font.StandIns;
import org.glcdstudio.ui.pixel.tools.Hand;
import org.glcdstudio.ui.pixel.tools.Tool;

class UndoTest {
    private static final References REFERENCES = new Assets(Path.of("a"), null, List.of(StandIns.MEDIUM));

    private static void edit(Easel easel, Hand hand, Random random) {
        switch (random.nextInt(12)) {
            case 0 -> easel.apply("Turn",
                    work -> work.transform(Transform.values()[random.nextInt(Transform.values().length)]));
            case 1 -> easel.apply("Invert", work -> work.map(Bitmap::inverted));
            case 2 -> easel.apply("Nudge", work -> work.nudge(random.nextInt(9) - 4, random.nextInt(9) - 4));
            case 3 -> easel.apply("Paste", work -> work.paste(work.copy(), random.nextInt(20), random.nextInt(20)));
            case 4 -> easel.apply("Cut", random.nextBoolean() ? Work::delete : Work::crop);
            case 5 -> {
                easel.edit(SpriteDraft.class, "Frame", draft -> draft.addFrame(random.nextBoolean()));
                easel.edit(ScreenDraft.class, "Layer", ScreenDraft::duplicate);
                easel.edit(FontDraft.class, "Advance",
                        draft -> draft.withAdvance(1 + random.nextInt(9), random.nextBoolean()));
            }
            default -> {
                hand.take(Tool.values()[random.nextInt(Tool.values().length)]);
                hand.brush().size(1 + random.nextInt(3));
                hand.brush().ink(Ink.values()[random.nextInt(3)]);
                hand.brush().filled(random.nextBoolean());
                hand.brush().mirrorX(random.nextInt(4) == 0);
                hand.press(new Pixel(random.nextInt(24) - 2, random.nextInt(16) - 2), random.nextInt(4) == 0, false);
                for (int i = 0; i < 3; i++) {
                    hand.move(new Pixel(random.nextInt(40) - 4, random.nextInt(24) - 4), random.nextInt(4) == 0);
                    hand.release();
                }
                hand.finish();
            }
        }
    }

    @Property(seed = "41", tries = 120)
    void undoingAllGivesTheStartRedoingAllTheEndAndSavingChangesNothing(@ForAll long seed) throws Exception {
        for (Asset start : List.of(new Screen(32, 16, List.of()), Sprite.of(new Bitmap(20, 12)), StandIns.SMALL)) {
            String before = Documents.write(start);
            Random random = new Random(seed);
            IOperationHistory history = new DefaultOperationHistory();
            Easel easel = new Easel(history, Draft.of(start, REFERENCES));
            Hand hand = new Hand(easel);
            for (int i = 0; i < 25; i++) {
                edit(easel, hand, random);
            }
            Asset end = easel.draft().asset();
            String after = Documents.write(end);
            assertEquals(end, Documents.read("a", after));
            while (history.canUndo(easel.context())) {
                history.undo(easel.context(), null, null);
            }
            assertEquals(before, Documents.write(easel.draft().asset()));
            assertFalse(easel.isDirty());
            while (history.canRedo(easel.context())) {
                history.redo(easel.context(), null, null);
            }
            assertEquals(after, Documents.write(easel.draft().asset()));
        }
    }
}
