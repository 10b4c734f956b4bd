package org.glcdstudio.core;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class CancellationTest {
    @Test
    void aCheckEndsOnlyCancelledWork() {
        Cancellation cancelled = () -> true;
        assertThrows(CancellationException.class, cancelled::check);
        assertDoesNotThrow(Cancellation.NEVER::check);
    }
}
