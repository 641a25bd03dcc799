package fairkmedian.files.xlsx;

import java.util.HexFormat;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Text as a workbook stores it: in XML, with _x000D_ for a character that XML cannot hold. */
final class CellText {
    private static final int ESCAPE_LENGTH = "_x000D_".length();

    private CellText() {}

    /** The text of the string element that has just started: its runs, without the guides to pronouncing them. */
    static String read(XMLStreamReader reader) throws XMLStreamException {
        String element = reader.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean isGuide = false;
        while (reader.next() != XMLStreamReader.END_ELEMENT
                || !reader.getLocalName().equals(element)) {
            if (reader.hasName() && reader.getLocalName().equals("rPh")) {
                isGuide = reader.isStartElement();
            } else if (reader.isStartElement() && reader.getLocalName().equals("t") && !isGuide) {
                text.append(reader.getElementText());
            }
        }
        return unescaped(text.toString());
    }

    static String unescaped(String stored) {
        if (!stored.contains("_x")) {
            return stored;
        }
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < stored.length()) {
            boolean isEscape = isEscape(stored, at);
            text.append(isEscape ? (char) HexFormat.fromHexDigits(stored, at + 2, at + 6) : stored.charAt(at));
            at += isEscape ? ESCAPE_LENGTH : 1;
        }
        return text.toString();
    }

    static void write(String text, StringBuilder xml) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '&' || c == '<' || c == '>') {
                xml.append(c == '&' ? "&amp;" : c == '<' ? "&lt;" : "&gt;");
            } else if (c == '\r') {
                xml.append("&#13;");
            } else if ((c < ' ' && c != '\t' && c != '\n') || c >= '\uFFFE' || isEscape(text, at)) {
                xml.append("_x")
                        .append(HexFormat.of().withUpperCase().toHexDigits(c))
                        .append('_');
            } else {
                xml.append(c);
            }
        }
    }

    private static boolean isEscape(String text, int at) {
        boolean isEscape = text.startsWith("_x", at) && text.startsWith("_", at + ESCAPE_LENGTH - 1);
        for (int digit = at + 2; isEscape && digit < at + ESCAPE_LENGTH - 1; digit++) {
            isEscape = HexFormat.isHexDigit(text.charAt(digit));
        }
        return isEscape;
    }
}
