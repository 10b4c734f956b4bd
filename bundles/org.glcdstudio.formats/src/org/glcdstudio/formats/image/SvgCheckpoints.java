package org.glcdstudio.formats.image;

import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.resources.ResourceLoader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.XMLEvent;

/**
 * Lets a drawing be stopped between its shapes. JSVG never looks for an interrupt, and draws masks, patterns and
 * translucent groups on surfaces of its own, which no wrapper of ours would see. But it asks our loader for an image
 * each time that it comes to one, so each shape is followed by an image of no size.
 */
final class SvgCheckpoints {
    /** A shape becomes two elements, and a reference to it has a checkpoint of its own. */
    static final int ELEMENTS_FOR_EACH = 3;
    private static final String ADDRESS = "data:,checkpoint";
    private static final Set<String> SHAPES =
            Set.of("path", "rect", "circle", "ellipse", "line", "polyline", "polygon", "text", "image", "use");
    private static final Set<String> GROUPS = Set.of("svg", "g", "a", "symbol", "mask", "pattern", "marker");

    private final XMLEventFactory events = XMLEventFactory.newDefaultFactory();
    private final Deque<QName> open = new ArrayDeque<>();

    /** Writes an event, and a checkpoint after it if it ends a shape. */
    void write(XMLEvent event, XMLEventWriter out) throws XMLStreamException {
        out.add(event);
        if (event.isStartElement()) {
            open.push(event.asStartElement().getName());
        } else if (event.isEndElement() && SHAPES.contains(open.pop().getLocalPart()) && !open.isEmpty()
                && GROUPS.contains(open.getFirst().getLocalPart())) {
            QName group = open.getFirst();
            out.add(events.createStartElement(group.getPrefix(), group.getNamespaceURI(), "image"));
            out.add(events.createAttribute("href", ADDRESS));
            out.add(events.createAttribute("width", "0"));
            out.add(events.createAttribute("height", "0"));
            out.add(events.createEndElement(group.getPrefix(), group.getNamespaceURI(), "image"));
        }
    }

    /** Loads images as usual, and runs a check whenever the drawing comes to a checkpoint. */
    static ResourceLoader loader(Runnable check) {
        ResourceLoader usual = LoaderContext.createDefault().resourceLoader();
        return (document, address) -> !address.toString().equals(ADDRESS) ? usual.loadImage(document, address)
                : platform -> {
                    check.run();
                    return Optional.empty();
                };
    }
}
