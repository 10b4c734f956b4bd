package org.glcdstudio.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedThread;
import jdk.jfr.consumer.RecordingFile;

/** Catches the UI thread reading or writing a file, or running an emulator, with the JDK's flight recorder. */
final class UiThreadWatch {
    private static final Pattern FORBIDDEN = Pattern.compile(
            "org\\.glcdstudio\\.(formats\\.(Input\\.bytes|Output\\.commit)|panels\\.emulation\\.Emulator\\.accept)");

    private final Recording recording = new Recording();

    UiThreadWatch() {
        // Every read and write is recorded. The emulator is only caught by sampling, so a short run can slip by.
        Stream.of("jdk.FileRead", "jdk.FileWrite")
                .forEach(event -> recording.enable(event).withThreshold(Duration.ZERO).withStackTrace());
        recording.enable("jdk.ExecutionSample").withPeriod(Duration.ofMillis(5));
        recording.start();
    }

    /** Stops watching, and gives the product's frames of each stack that was caught. */
    Set<String> finish() throws IOException {
        Path file = Files.createTempFile("ui-thread", ".jfr");
        try (Recording stopped = recording) {
            stopped.stop();
            stopped.dump(file);
            return RecordingFile.readAllEvents(file).stream().filter(UiThreadWatch::isOnUiThread)
                    .map(event -> event.getStackTrace().getFrames().stream()
                            .map(frame -> frame.getMethod().getType().getName() + "." + frame.getMethod().getName())
                            .filter(frame -> frame.startsWith("org.glcdstudio")).collect(Collectors.joining(" < ")))
                    .filter(stack -> FORBIDDEN.matcher(stack).find()).collect(Collectors.toSet());
        } finally {
            Files.delete(file);
        }
    }

    private static boolean isOnUiThread(RecordedEvent event) {
        RecordedThread thread = event.hasField("sampledThread") ? event.getThread("sampledThread") : event.getThread();
        return thread != null && event.getStackTrace() != null
                && Robot.DISPLAY.getThread().getName().equals(thread.getJavaName());
    }
}
