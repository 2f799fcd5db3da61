package nestbench.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.Picture;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextStyle;

/** A picture as SVG. The XML writer escapes all text, so a name can never become markup. */
final class SvgSurface implements Surface {
    @FunctionalInterface
    private interface Content {
        void write() throws XMLStreamException;
    }

    private final XMLStreamWriter xml;

    private SvgSurface(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static void write(Picture picture, OutputStream out) throws IOException {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory()
                    .createXMLStreamWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("svg");
            xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
            xml.writeAttribute("viewBox", "0 0 " + number(picture.width()) + " " + number(picture.height()));
            xml.writeAttribute("font-family", "Liberation Sans, Arial, Helvetica, sans-serif");
            picture.paint(new SvgSurface(xml));
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    public void fill(Box box, Colour colour) {
        element("rect", "", placed(box, "fill", colour));
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, Colour colour, double thickness) {
        element("line", "", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", colour, "stroke-width", thickness);
    }

    @Override
    public void outline(Box box, Colour colour, double thickness) {
        element("rect", "", placed(box, "fill", "none", "stroke", colour, "stroke-width", thickness));
    }

    @Override
    public void disc(double centreX, double centreY, double radius, Colour colour, double thickness) {
        element(
                "circle",
                "",
                "cx",
                centreX,
                "cy",
                centreY,
                "r",
                radius,
                "fill",
                colour,
                "stroke",
                Colour.INK,
                "stroke-width",
                thickness);
    }

    @Override
    public void picture(byte[] png, Box box) {
        element(
                "image",
                "",
                placed(
                        box,
                        "href",
                        "data:image/png;base64," + Base64.getEncoder().encodeToString(png)));
    }

    @Override
    public void text(String text, double x, double y, TextStyle style, boolean upright) {
        element(
                "text",
                XmlText.legal(text),
                "transform",
                "translate(" + number(x) + " " + number(y) + ")" + (upright ? " rotate(-90)" : ""),
                "font-size",
                style.size(),
                "font-weight",
                style.bold() ? "bold" : "normal",
                "fill",
                style.colour());
    }

    /** A nested picture shows only what is in its view. */
    @Override
    public void clipped(Box box, Runnable painting) {
        String view = Stream.of(box.x(), box.y(), box.width(), box.height())
                .map(SvgSurface::number)
                .collect(Collectors.joining(" "));
        element("svg", painting::run, placed(box, "viewBox", view));
    }

    /** The viewer chooses the font, so this is an estimate. */
    @Override
    public double widthOf(String text, TextStyle style) {
        return style.size()
                * text.codePoints()
                        .mapToDouble(character ->
                                character >= 0x2e80 ? 1 : character == ' ' || character == '.' ? 0.28 : 0.56)
                        .sum();
    }

    /** The attributes that place an element over the box, and then the others. */
    private static Object[] placed(Box box, Object... others) {
        return Stream.concat(
                        Stream.<Object>of("x", box.x(), "y", box.y(), "width", box.width(), "height", box.height()),
                        Stream.of(others))
                .toArray();
    }

    private void element(String name, String text, Object... attributes) {
        element(name, () -> xml.writeCharacters(text), attributes);
    }

    private void element(String name, Content content, Object... attributes) {
        try {
            xml.writeCharacters("\n");
            xml.writeStartElement(name);
            for (int index = 0; index < attributes.length; index += 2) {
                Object value = attributes[index + 1];
                xml.writeAttribute(
                        (String) attributes[index],
                        value instanceof Double size
                                ? number(size)
                                : value instanceof Colour colour ? "#%06x".formatted(colour.rgb()) : (String) value);
            }
            content.write();
            xml.writeEndElement();
        } catch (XMLStreamException e) {
            throw new UncheckedIOException(new IOException(e.getMessage(), e));
        }
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2).toPlainString();
    }
}
