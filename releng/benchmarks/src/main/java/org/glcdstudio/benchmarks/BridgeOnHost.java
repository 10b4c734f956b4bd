package org.glcdstudio.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.glcdstudio.codegen.bridge.BridgeSketch;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.formats.Output;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.Program;

/**
 * Builds the bridge for the host with the real U8g2, for each display and rotation. After each picture, the
 * controller's memory must be what U8g2's own full redraw leaves. Arguments: the folder of the library U8g2, and a
 * folder of PBM stills. It needs gcc and g++.
 */
public final class BridgeOnHost {
    private static final int NOISY_PICTURES = 20;
    private static final String BUILD_LIBRARY = """
            cd "$1" && gcc -w -c -DARDUINO -ffunction-sections -fdata-sections "$2"/clib/*.c \
            && g++ -w -c -DARDUINO -I. -I"$2" host_buses.cpp && ar rc libu8g2.a *.o""";
    private static final String BUILD_AND_RUN = """
            cd "$1" && g++ -w -DARDUINO -DCONTROLLER="\\"$3\\"" -I. -I"$2" bridge_host.cpp libu8g2.a \
            -Wl,--gc-sections -o host && ./host < input.txt""";

    private final ScratchFolder scratch;
    private final String sources;
    private final List<Bitmap> stills;

    private BridgeOnHost(ScratchFolder scratch, String[] arguments) throws IOException, InputException {
        this.scratch = scratch;
        sources = Path.of(arguments[0], "src").toAbsolutePath().toString();
        stills = ScratchFolder.stills(Path.of(arguments[1]));
    }

    public static void main(String[] arguments) throws IOException, InputException, InterruptedException {
        boolean same;
        try (ScratchFolder scratch = ScratchFolder.create()) {
            same = new BridgeOnHost(scratch, arguments).run();
        }
        System.exit(same ? 0 : 1);
    }

    private boolean run() throws IOException, InputException, InterruptedException {
        scratch.copy("host_arduino.h", "Arduino.h");
        scratch.write("Print.h", Output.utf8("#include \"Arduino.h\"\n"));
        scratch.copy("host_buses.cpp", "host_buses.cpp");
        scratch.copy("bridge_host.cpp", "bridge_host.cpp");
        scratch.run(List.of("sh", "-c", BUILD_LIBRARY, "sh", scratch.folder().toString(), sources));
        System.out.println("| Display | The same as the full redraw |\n| --- | --- |");
        boolean allSame = true;
        for (Panel panel : Panels.all().stream().filter(each -> each.display().isPresent()).toList()) {
            List<String> results = new ArrayList<>();
            for (int rotation = 0; rotation < 360; rotation += 90) {
                results.addAll(play(panel.withOption(Place.of(""), "rotation", Integer.toString(rotation)), rotation));
            }
            long same = results.stream().filter(line -> line.equals("same")).count();
            int all = 4 * (stills.size() + NOISY_PICTURES);
            System.out.printf("| `%s` | %d of %d |%n", panel.id(), same, all);
            allSame &= same == all;
        }
        return allSame;
    }

    /** Sends the first picture whole and each further one as a difference. */
    private List<String> play(Panel panel, int rotation) throws IOException, InputException, InterruptedException {
        StringBuilder input = new StringBuilder();
        Bitmap before = new Bitmap(panel.width(), panel.height());
        for (Bitmap picture : pictures(panel)) {
            List<Command> commands =
                    input.isEmpty() ? panel.drawing().upload(picture) : panel.drawing().change(before, picture);
            input.append(
                    commands.isEmpty() ? "-" : HexFormat.of().formatHex(Program.of(panel.codec(), commands).bytes()))
                    .append(' ').append(String.join("", picture.rows()).replace('#', '1').replace('.', '0'))
                    .append('\n');
            before = picture;
        }
        scratch.write("input.txt", Output.utf8(input.toString()));
        scratch.write("bridge.ino", Output.utf8(BridgeSketch.of(panel)));
        scratch.write("redrawn.inc", Output.utf8(panel.display().orElseThrow().declaration("F", rotation) + "\n"));
        return scratch.run(List.of("sh", "-c", BUILD_AND_RUN, "sh", scratch.folder().toString(), sources,
                panel.id().split("-")[0])).lines().toList();
    }

    /** The stills, and then noise with a few pixels changed each time, which reaches every edge. */
    private List<Bitmap> pictures(Panel panel) {
        List<Bitmap> pictures = new ArrayList<>(stills.stream().map(still -> still.crop(panel.bounds())).toList());
        Random random = new Random(1);
        Bitmap noise = new Bitmap(panel.width(), panel.height());
        for (int i = 0; i < NOISY_PICTURES; i++) {
            for (int flips = i == 0 ? noise.bounds().area() : 2 * i; flips > 0; flips--) {
                noise.plot(random.nextInt(panel.width()), random.nextInt(panel.height()), Ink.XOR);
            }
            pictures.add(noise.copy());
        }
        return pictures;
    }
}
