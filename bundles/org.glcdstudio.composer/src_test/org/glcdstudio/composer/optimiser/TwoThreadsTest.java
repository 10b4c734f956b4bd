package org.glcdstudio.composer.optimiser;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import org.glcdstudio.core.Cancellation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TwoThreadsTest {
    @Test
    void aFailureOnTheOtherThreadReachesTheCaller() {
        assertThrows(CancellationException.class, () -> TwoThreads.run(thread -> {
            Cancellation cancellation = () -> thread == 1;
            cancellation.check();
        }));
    }

    @Test
    void anInterruptedCallerStillGetsBothResultsAndKeepsItsInterrupt() {
        boolean[] done = new boolean[2];
        Thread.currentThread().interrupt();
        TwoThreads.run(thread -> done[thread] = true);
        assertTrue(Thread.interrupted());
        assertArrayEquals(new boolean[] {true, true}, done);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aCancelOnOneThreadDoesNotHideAFaultOnTheOther(int faulty) {
        assertThrows(ArithmeticException.class, () -> TwoThreads.run(thread -> {
            throw thread == faulty ? new ArithmeticException() : new CancellationException();
        }));
    }
}
