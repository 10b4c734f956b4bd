package org.glcdstudio.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Packing;
import org.glcdstudio.panels.Panel;

/** A simulated backpack that runs real firmware: a program that answers each line of hex with a line of results. */
record FirmwareSimulator(String board, String firmware) {
    /** What one stream left behind, and the time from its first byte to the last activity. */
    record SimulatedRun(Bitmap frame, byte[] replies, byte[] eeprom, long micros) {
    }

    /** @param pace drip, wire or flood */
    List<SimulatedRun> play(Panel panel, String pace, List<byte[]> streams) throws IOException {
        Path input = Files.createTempFile("streams", ".txt");
        try {
            Files.write(input, streams.stream().map(HexFormat.of()::formatHex).toList());
            List<String> command = new ArrayList<>(List.of(board, "--pace", pace, firmware));
            if (panel.height() > 64) {
                command.add(1, "--large");
            }
            Process process = new ProcessBuilder(command).redirectInput(input.toFile()).start();
            try (BufferedReader lines = process.inputReader()) {
                List<SimulatedRun> results =
                        lines.lines().filter(line -> line.startsWith("frame=")).map(line -> line.split(" ?[a-z]+="))
                                .map(fields -> new SimulatedRun(
                                        Packing.ROWS.unpack(hex(fields[1]), panel.width(), panel.height()),
                                        hex(fields[2]), hex(fields[3]), Long.parseLong(fields[4])))
                                .toList();
                if (results.size() != streams.size()) {
                    throw new IOException(
                            "The bench answered " + results.size() + " of " + streams.size() + " streams");
                }
                return results;
            }
        } finally {
            Files.delete(input);
        }
    }

    private static byte[] hex(String text) {
        return HexFormat.of().parseHex(text);
    }
}
