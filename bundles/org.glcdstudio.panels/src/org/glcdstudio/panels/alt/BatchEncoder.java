package org.glcdstudio.panels.alt;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.panels.backpack.Backpack;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;

/**
 * Finds the shortest encoding of a stream, by a shortest path through the states of graphics mode and draw mode.
 *
 * <p>
 * What the script itself did with those two modes is its own state. The batcher departs from that only between commands
 * that cannot tell, and is back in it for {@code raw} bytes and at the end.
 */
final class BatchEncoder {
    /** A path that is this many bytes behind the best can never catch up: switching both modes costs no more. */
    private static final int MAX_BYTES_BEHIND = 5;
    private static final Set<String> DEPENDS_ON_MODES =
            Set.of("raw", "graphics_on", "graphics_off", "draw_mode", "demo",
                    "reset", "factory_reset", "print_aligned", "store_setting", "store_baud");
    private static final byte[] NOTHING = {};

    /** One way to have encoded the commands so far. Its last command is {@code lead} and then {@code body}. */
    private record PartialEncoding(@Nullable PartialEncoding before, int cost, boolean graphics, int mode, byte[] lead,
            byte[] body) {
    }

    private final AltCodec codec;
    private final boolean batch;
    private final AltDecoder own;
    private int ownMode = DrawMode.NORMAL;
    private List<PartialEncoding> routes =
            List.of(new PartialEncoding(null, 0, false, DrawMode.NORMAL, NOTHING, NOTHING));

    BatchEncoder(AltCodec codec, boolean batch) {
        this.codec = codec;
        this.batch = batch;
        own = codec.decoder();
    }

    List<byte[]> encode(List<Command> commands) {
        commands.forEach(this::add);
        add(Command.raw());
        List<byte[]> encoded = new ArrayList<>();
        for (PartialEncoding route = routes.get(0); route != null; route = route.before) {
            encoded.add(join(route.lead, route.body));
        }
        Collections.reverse(encoded);
        if (!commands.isEmpty()) {
            encoded.set(commands.size(), join(encoded.get(commands.size()), encoded.get(commands.size() + 1)));
        }
        return encoded.subList(1, commands.size() + 1);
    }

    private void add(Command command) {
        boolean pinned = !batch || own.isGraphics() || !own.isIdle();
        byte[] plain = plain(command);
        List<PartialEncoding> next = new ArrayList<>();
        if (pinned || command.is(CommandSpec.WAIT)) {
            routes.forEach(route -> next
                    .add(new PartialEncoding(route, route.cost + plain.length, route.graphics, route.mode, NOTHING,
                            plain)));
        } else {
            explore(command, plain, next);
        }
        boolean dependsOnModes = pinned || DEPENDS_ON_MODES.contains(command.name());
        if (dependsOnModes) {
            follow(plain);
        }
        int least = next.stream().mapToInt(PartialEncoding::cost).min().orElse(0);
        next.removeIf(route -> route.cost >= least + MAX_BYTES_BEHIND);
        routes = !dependsOnModes ? next : next.stream()
                .map(route -> new PartialEncoding(route.before, route.cost, false, ownMode, route.lead, route.body))
                .toList();
    }

    /** The command as a script that is not batched would send it. */
    private byte[] plain(Command command) {
        if (!own.isGraphics() || !own.isIdle() || command.is(CommandSpec.RAW) || command.is(CommandSpec.WAIT)) {
            return codec.bytes(command);
        }
        return command.is(CommandSpec.PRINT)
                ? join(codec.table().call("graphics_off").plainBytes(), codec.bytes(command)) : command.plainBytes();
    }

    private void follow(byte[] plain) {
        for (byte value : plain) {
            Command seen = own.accept(value & 0xff);
            if (seen != null && seen.name().equals("draw_mode")) {
                ownMode = seen.argument(0);
            } else if (seen != null && seen.name().equals("reset")) {
                ownMode = DrawMode.NORMAL;
            }
        }
    }

    private void explore(Command command, byte[] plain, List<PartialEncoding> next) {
        boolean dependsOnModes = DEPENDS_ON_MODES.contains(command.name());
        boolean needsOwnMode =
                dependsOnModes && !command.name().equals("draw_mode") || command.name().startsWith("quick_");
        boolean bare = command.spec().opcode() < 0;
        Map<Integer, byte[]> quick = quickForms(command);
        byte[] body = bare ? plain : command.plainBytes();
        for (PartialEncoding route : routes) {
            for (int graphics = 0; graphics < (bare || dependsOnModes ? 1 : 2); graphics++) {
                offer(next, route, graphics == 1, needsOwnMode ? ownMode : route.mode, bare, body);
                for (Map.Entry<Integer, byte[]> form : quick.entrySet()) {
                    offer(next, route, graphics == 1, form.getKey(), false, form.getValue());
                }
            }
        }
        if (dependsOnModes) {
            next.retainAll(List.of(Collections.min(next, Comparator.comparingInt(PartialEncoding::cost))));
        }
    }

    /** The shorter forms of a drawing command, by the draw mode that each needs. */
    private Map<Integer, byte[]> quickForms(Command command) {
        CommandSpec quick = codec.table().withOpcode(command.spec().opcode() + AltCommands.QUICK);
        int last = command.arguments().length - 1;
        if (quick == null || !command.name().startsWith("draw_") || command.argument(last) > 15) {
            return Map.of();
        }
        int mode = command.argument(last);
        int[] arguments = Arrays.copyOf(command.arguments(), last);
        byte[] bytes = new Command(quick, arguments, command.data()).plainBytes();
        Map<Integer, byte[]> forms = new TreeMap<>(Map.of(mode, bytes));
        switch (command.name()) {
            case "draw_pixel", "draw_line", "draw_lines" -> forms.put(mode ^ DrawMode.FILL, bytes);
            case "draw_box" ->
                    forms.putIfAbsent(mode & ~DrawMode.FILL, codec.table().call("quick_fill", arguments).plainBytes());
            default -> {
            }
        }
        return forms;
    }

    private static void offer(List<PartialEncoding> next, PartialEncoding from, boolean graphics, int mode,
            boolean bare, byte[] body) {
        byte[] lead = new byte[6];
        int length = 0;
        if (graphics && !from.graphics) {
            lead[length++] = Backpack.PREFIX;
            lead[length++] = 0x40;
        }
        if (mode != from.mode) {
            if (!graphics && !from.graphics) {
                lead[length++] = Backpack.PREFIX;
            }
            lead[length++] = 0x0d;
            lead[length++] = (byte) mode;
        }
        // A prefix ends graphics mode by itself. Text and raw bytes have none.
        if (!graphics && (!bare || from.graphics)) {
            lead[length++] = (byte) (bare ? 0x41 : Backpack.PREFIX);
        }
        int cost = from.cost + length + body.length;
        for (int i = 0; i < next.size(); i++) {
            if (next.get(i).graphics == graphics && next.get(i).mode == mode) {
                if (next.get(i).cost <= cost) {
                    return;
                }
                next.remove(i--);
            }
        }
        next.add(new PartialEncoding(from, cost, graphics, mode, Arrays.copyOf(lead, length), body));
    }

    private static byte[] join(byte[] first, byte[] second) {
        return first.length == 0 ? second
                : ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
    }
}
