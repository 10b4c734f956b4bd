package org.glcdstudio.panels.link;

import java.util.Map;

/**
 * What is known of a connected panel.
 *
 * @param answered false if it cannot answer, so that nothing proves that it is there
 * @param settings what it told of its settings, if it was asked
 */
public record PanelIdentity(String description, int baud, boolean answered, Map<String, String> settings) {
    public PanelIdentity(String description, int baud, boolean answered) {
        this(description, baud, answered, Map.of());
    }
}
