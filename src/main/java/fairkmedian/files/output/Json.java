package fairkmedian.files.output;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A JSON object under construction. Its text is ASCII, and a number that is not finite is null. */
public final class Json {
    private static final String INDENT = "  ";

    private final Map<String, String> members = new LinkedHashMap<>();

    public Json put(String name, String value) {
        return putText(name, quoted(value));
    }

    public Json put(String name, int value) {
        return putText(name, Integer.toString(value));
    }

    public Json put(String name, double value) {
        return putText(name, Double.isFinite(value) ? Double.toString(value) : "null");
    }

    public Json put(String name, boolean value) {
        return putText(name, Boolean.toString(value));
    }

    public Json put(String name, List<Json> objects) {
        StringJoiner array = new StringJoiner(",\n" + INDENT, "[\n" + INDENT, "\n]").setEmptyValue("[]");
        objects.forEach(object -> array.add(indented(object.text())));
        return putText(name, array.toString());
    }

    private Json putText(String name, String text) {
        members.put(quoted(name), text);
        return this;
    }

    /** An object of plain values takes one line. */
    private String text() {
        boolean isFlat = members.values().stream().noneMatch(value -> value.contains("\n"));
        StringJoiner object =
                isFlat ? new StringJoiner(", ", "{", "}") : new StringJoiner(",\n" + INDENT, "{\n" + INDENT, "\n}");
        members.forEach((name, value) -> object.add(name + ": " + indented(value)));
        return object.toString();
    }

    private static String indented(String text) {
        return text.replace("\n", "\n" + INDENT);
    }

    private static String quoted(String value) {
        StringBuilder text = new StringBuilder("\"");
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c < ' ' || c > '~') {
                text.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                text.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return text.append('"').toString();
    }

    @Override
    public String toString() {
        return text() + "\n";
    }
}
