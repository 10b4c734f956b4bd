package org.glcdstudio.formats.image;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Base64;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Words;
import org.glcdstudio.formats.Output;

/**
 * Copies an SVG without anything that points outside it, and without filters, whose cost has no bound. So the renderer
 * never sees a document type, an entity or an address. The copy has {@link SvgCheckpoints}.
 */
final class SvgCleaner {
    private static final int MOST_ENTITY_CHARACTERS = 1_000_000;
    private static final Pattern EMBEDDED = Pattern.compile("data:image/(?:png|jpe?g|gif);base64,");

    private final Place place;
    private final Set<String> warnings = new LinkedHashSet<>();
    private long embeddedPixels;

    SvgCleaner(Place place) {
        this.place = place;
    }

    /** A sentence for each kind of thing that was left out, or that may look otherwise than its author saw it. */
    Set<String> warnings() {
        return warnings;
    }

    byte[] clean(String text) throws IOException, InputException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        // Illustrator declares entities in the document type, so that has to be read.
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty("http://java.sun.com/xml/stream/properties/ignore-external-dtd", true);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", MOST_ENTITY_CHARACTERS);
        try {
            StringWriter out = new StringWriter();
            copy(factory.createXMLEventReader(new StringReader(text)),
                    XMLOutputFactory.newDefaultFactory().createXMLEventWriter(out));
            return Output.utf8(out.toString());
        } catch (XMLStreamException e) {
            Location at = e.getLocation();
            throw new InputException(
                    at == null || at.getLineNumber() < 1 ? place
                            : new Place(place.file(), at.getLineNumber(), Math.max(1, at.getColumnNumber()), 1),
                    "This SVG image cannot be read as XML. "
                            + String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", ""));
        }
    }

    private void copy(XMLEventReader in, XMLEventWriter out) throws XMLStreamException, IOException, InputException {
        SvgCheckpoints checkpoints = new SvgCheckpoints();
        int elements = 0;
        int depth = 0;
        int skippedFrom = 0;
        while (in.hasNext()) {
            XMLEvent event = in.nextEvent();
            if (event.isStartElement()) {
                if (++depth > Limits.NESTING || ++elements > Limits.SVG_ELEMENTS) {
                    throw new InputException(place, "The limit for an SVG image is "
                            + Words.count(Limits.SVG_ELEMENTS, "element") + ", and " + Limits.NESTING
                            + " inside one another.");
                }
                skippedFrom = skippedFrom > 0 || keeps(event.asStartElement()) ? skippedFrom : depth;
            }
            if (skippedFrom == 0 && (event.isStartElement() || event.isEndElement() || event.isCharacters())) {
                checkpoints.write(event, out);
            }
            if (event.isEndElement() && depth-- == skippedFrom) {
                skippedFrom = 0;
            }
        }
        out.close();
    }

    private boolean keeps(StartElement element) throws IOException, InputException {
        String name = element.getName().getLocalPart();
        switch (name) {
            case "filter" -> warnings.add("Filters, such as blurs and shadows, are left out.");
            case "foreignObject", "flowRoot" -> warnings.add("Flowed text and embedded HTML are left out.");
            case "text" -> warnings.add("Its text is drawn in this computer's fonts. Convert it to paths to be sure.");
            case "animate", "animateTransform", "animateMotion", "set" -> warnings.add("Its animation is left out.");
            default -> {
                // Drawn as it is.
            }
        }
        for (Iterator<Attribute> each = element.getAttributes(); each.hasNext();) {
            Attribute attribute = each.next();
            if (attribute.getName().getLocalPart().equals("href") && !name.equals("a")
                    && !isInside(name, attribute.getValue().strip())) {
                warnings.add("It refers to other files or drawings, which are never loaded and so are left out.");
                return false;
            }
        }
        return !name.matches("filter|foreignObject|flowRoot|script|animate.*|set");
    }

    private boolean isInside(String element, String address) throws IOException, InputException {
        Matcher embedded = EMBEDDED.matcher(address);
        if (!element.equals("image") || !embedded.lookingAt()) {
            return !element.equals("image") && address.startsWith("#");
        }
        try (ImageInputStream in = Images.stream(Base64.getMimeDecoder().decode(address.substring(embedded.end())))) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            embeddedPixels += (long) reader.getWidth(0) * reader.getHeight(0);
            reader.dispose();
        }
        if (embeddedPixels > Limits.SVG_PIXELS) {
            throw new InputException(place, "The limit for the images inside an SVG image is "
                    + Words.count(Limits.SVG_PIXELS, "pixel") + ".");
        }
        return true;
    }
}
