package org.glcdstudio.panels;

/**
 * What tells one kind of panel from another.
 *
 * @param firmware    the name that panels of one firmware share, which is also that of their page in the manual
 * @param pixelAspect a pixel's height over its width
 */
public record PanelModel(String id, String firmware, String title, int width, int height, double pixelAspect) {
}
