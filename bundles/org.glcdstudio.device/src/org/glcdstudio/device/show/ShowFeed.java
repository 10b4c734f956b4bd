package org.glcdstudio.device.show;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Consumer;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.formats.Input;

/**
 * Reads lines on a thread of its own, so that a slow link holds up neither the reading nor the program that writes.
 * Every line counts, but only the newest state waits to be taken.
 */
final class ShowFeed {
    /** Lines that arrive together, up to this many bytes, are shown together. */
    private static final int PIECE = 1 << 16;
    private final InputStream in;
    private final String source;
    private final ShowState state;
    private final Consumer<Problem> problems;
    private final BlockingQueue<FeedUpdate> newest = new ArrayBlockingQueue<>(1);
    private final Thread reader = new Thread(this::read, "Reading values");
    private long errors;
    private volatile boolean stopped;

    /**
     * The state after some line.
     *
     * @param errors how many errors there have been so far
     * @param last   whether the input has ended
     */
    record FeedUpdate(ShowState.ShownScreen shown, long errors, boolean last) {
    }

    /** @param state belongs to the feed's thread once that has started */
    ShowFeed(InputStream in, String source, ShowState state, Consumer<Problem> problems) {
        this.in = in;
        this.source = source;
        this.state = state;
        this.problems = problems;
    }

    void start() {
        publish(false);
        // Nothing can end a read of standard input, so the thread must not keep the program alive.
        reader.setDaemon(true);
        reader.start();
    }

    /** Waits until there is a state that has not been taken. */
    FeedUpdate take() throws InterruptedException {
        return newest.take();
    }

    /** Ends the thread as soon as its present read does. */
    void stop() {
        stopped = true;
    }

    private void read() {
        LineSplitter lines = new LineSplitter(source, this::accept, this::error);
        byte[] piece = new byte[PIECE];
        try {
            for (int length = in.read(piece); length >= 0 && !stopped; length = in.read(piece)) {
                lines.add(piece, length);
                publish(false);
            }
            if (!stopped) {
                lines.endLine();
            }
        } catch (IOException e) {
            error(Problem.error(Place.of(source), "Cannot read on: " + Input.reason(e) + "."));
        } catch (RuntimeException e) {
            error(Problem.error(Place.of(source), "Cannot read on: internal error: " + e));
        } finally {
            publish(true);
        }
    }

    private void accept(String line, Place place) {
        try {
            state.accept(line, place);
        } catch (InputException e) {
            e.problems().forEach(this::error);
        }
    }

    private void error(Problem problem) {
        errors++;
        problems.accept(problem);
    }

    private void publish(boolean last) {
        FeedUpdate update = new FeedUpdate(state.now(), errors, last);
        newest.clear();
        newest.add(update);
    }
}
