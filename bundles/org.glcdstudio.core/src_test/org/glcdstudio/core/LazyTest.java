package org.glcdstudio.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LazyTest {
    @Test
    void theValueIsMadeOnceAndOnlyWhenItIsAskedFor() {
        AtomicInteger calls = new AtomicInteger();
        Lazy<String> lazy = new Lazy<>(() -> "call " + calls.incrementAndGet());
        assertEquals(0, calls.get());
        assertTrue(IntStream.range(0, 100).parallel().allMatch(i -> lazy.get().equals("call 1")));
    }
}
