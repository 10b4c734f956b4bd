package org.glcdstudio.formats.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.junit.jupiter.api.Test;

class TimeLimitTest {
    private static final Duration AMPLE = Duration.ofHours(1);

    @Test
    void workThatNeverEndsIsGivenUp() throws InputException {
        assertEquals(Optional.empty(), TimeLimit.run(Duration.ZERO, () -> {
            new CountDownLatch(1).await();
            return "never";
        }));
    }

    @Test
    void aResultOrAFailureReachesTheCaller() throws InputException {
        assertEquals(Optional.of("done"), TimeLimit.run(AMPLE, () -> "done"));
        assertEquals("No.", assertThrows(InputException.class, () -> TimeLimit.run(AMPLE, () -> {
            throw new InputException(Place.of("a"), "No.");
        })).reason());
        assertThrows(StackOverflowError.class, () -> TimeLimit.run(AMPLE, () -> {
            throw new StackOverflowError();
        }));
    }

    @Test
    void busyWorkEndsOnceItIsGivenUp() throws Exception {
        Thread caller = Thread.currentThread();
        CountDownLatch ended = new CountDownLatch(1);
        assertEquals(Optional.empty(), TimeLimit.run(AMPLE, () -> {
            caller.interrupt();
            try {
                while (true) {
                    TimeLimit.stopIfGivenUp();
                }
            } finally {
                ended.countDown();
            }
        }));
        assertTrue(Thread.interrupted());
        ended.await();
    }
}
