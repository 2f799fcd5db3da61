package nestbench.io.export;

/** Text for the formats that are XML: SVG and workbooks. */
final class XmlText {
    private XmlText() {}

    /** XML cannot hold most control characters or half a surrogate pair, even escaped, so they become spaces. */
    static String legal(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }
}
