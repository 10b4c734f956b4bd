package org.glcdstudio.panels;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.glcdstudio.panels.catalog.Panels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OneAtATimeTest {
    @ParameterizedTest
    @CsvSource({"proton-ascii,true", "proton-binary,true", "sparkfun-stock-128x64,true", "sparkfun-alt-128x64,false",
            "sparkfun-holt,false", "g12864,false"})
    void aHostWaitsAfterEveryCommandOnlyWhereNoBufferCanBeReliedOn(String id, boolean waits) {
        assertEquals(waits, Panels.find(id).orElseThrow().takesOneCommandAtATime());
    }
}
