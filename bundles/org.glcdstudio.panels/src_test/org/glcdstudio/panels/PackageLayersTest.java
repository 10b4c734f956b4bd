package org.glcdstudio.panels;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackageLayersTest {
    /** A package may use only those on earlier lines. */
    private static final List<Set<String>> LAYERS = List.of(
            Set.of("command", "font"),
            Set.of("emulation", "storage"),
            Set.of(""),
            Set.of("trace"),
            Set.of("link"),
            Set.of("backpack"),
            Set.of("alt", "stock", "holt", "g12864", "proton", "smart", "u8g2"),
            Set.of("catalog"));
    private static final Pattern MENTION = Pattern.compile("org\\.glcdstudio\\.panels\\.(?:([a-z]\\w*)\\.)?[A-Z]");

    private static int layer(String name) {
        return IntStream.range(0, LAYERS.size()).filter(i -> LAYERS.get(i).contains(name)).findFirst()
                .orElseThrow(() -> new AssertionError("Give the package '" + name + "' a layer."));
    }

    @Test
    void everyPackageUsesOnlyLowerOnesSoThereIsNoCycle() throws IOException {
        Path root = Path.of(System.getProperty("glcd.root"), "bundles/org.glcdstudio.panels/src/org/glcdstudio/panels");
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
                String own = root.relativize(file.getParent()).toString();
                for (Matcher mention = MENTION.matcher(Files.readString(file)); mention.find();) {
                    String used = mention.group(1) == null ? "" : mention.group(1);
                    assertTrue(used.equals(own) || layer(used) < layer(own), file + " uses '" + used + "'");
                }
            }
        }
    }
}
