package org.glcdstudio.panels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.Decoder;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.trace.Step;
import org.glcdstudio.panels.trace.Trace;

class CodecTest {
    private static Command command(CommandSpec spec, Random random) {
        int[] arguments = spec.parameters().stream()
                .mapToInt(parameter -> random.nextInt(parameter.min(), parameter.max() + 1)).toArray();
        int[] data = switch (spec.payload().kind()) {
            case TEXT -> random.ints(spec.opcode() < 0 ? 1 : random.nextInt(9), 'A', 'z').toArray();
            case POINTS -> random.ints(4 + 2 * random.nextInt(4), 0, 64).toArray();
            default -> random.ints(spec.payload().length().applyAsInt(arguments)).toArray();
        };
        return spec.call(arguments).with(Command.raw(data).data());
    }

    @Property(seed = "31", tries = 30)
    void decodingUndoesEncodingForEveryCommandOfEveryPanel(@ForAll long seed) {
        Random random = new Random(seed);
        for (Panel panel : Panels.all()) {
            for (CommandSpec spec : panel.commands().all().stream()
                    .filter(each -> each.opcode() >= 0 || each == CommandSpec.PRINT).toList()) {
                Command command = command(spec, random);
                Decoder decoder = panel.codec().decoder();
                List<Command> found = new ArrayList<>();
                for (byte value : panel.codec().encode(command)) {
                    Command complete = decoder.accept(value & 0xff);
                    if (complete != null) {
                        found.add(complete);
                    }
                }
                assertEquals(List.of(command), found, panel.id());
                assertTrue(decoder.isIdle(), panel.id());
            }
        }
    }

    @Property(seed = "32", tries = 150)
    void everyByteOfAnyStreamBelongsToOneStep(@ForAll long seed) {
        for (Panel panel : Panels.all()) {
            Random random = new Random(seed);
            ByteArrayOutputStream stream = new ByteArrayOutputStream();
            for (int i = 0; i < 8; i++) {
                byte[] bytes = panel.codec().encode(
                        command(panel.commands().all().get(random.nextInt(panel.commands().all().size())), random));
                if (bytes.length > 0 && random.nextBoolean()) {
                    bytes[random.nextInt(Math.min(8, bytes.length))] = (byte) random.nextInt();
                }
                stream.writeBytes(bytes);
            }
            Trace trace = Trace.of(panel, Program.of(stream.toByteArray()));
            assertEquals(stream.size(), trace.steps().stream().mapToInt(Step::length).sum(), panel.id());
            assertEquals(panel.bounds(), trace.frame().bounds());
            assertFalse(trace.emulator().state().isEmpty());
        }
    }
}
