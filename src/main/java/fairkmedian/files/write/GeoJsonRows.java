package fairkmedian.files.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.SerializedString;
import fairkmedian.files.geo.GeoJsonFile;
import fairkmedian.files.records.TextReader;
import fairkmedian.files.rows.Headers;
import fairkmedian.files.rows.LoadedRows;
import fairkmedian.support.run.Run;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.List;

/** Copies a GeoJSON file value for value, and adds the answers to each feature's properties. */
final class GeoJsonRows {
    private final JsonParser in;
    private final JsonGenerator out;
    private final Answers answers;
    private final List<String> names;
    private int row;

    private GeoJsonRows(JsonParser in, JsonGenerator out, Answers answers, List<String> names) {
        this.in = in;
        this.out = out;
        this.answers = answers;
        this.names = names;
    }

    static void write(LoadedRows.Features features, Answers answers, OutputStream bytes) throws IOException {
        List<String> given = Headers.names(features.properties().rows());
        List<String> all = answers.namesAfter(given);
        try (TextReader text = features.source().textOfAnyLines();
                JsonParser in = GeoJsonFile.parserOf(text);
                JsonGenerator out = new JsonFactory().createGenerator(bytes)) {
            out.setRootValueSeparator(new SerializedString("\n"));
            GeoJsonRows writer = new GeoJsonRows(in, out, answers, all.subList(given.size(), all.size()));
            while (in.nextToken() != null) {
                writer.copyObject(true);
            }
            out.writeRaw('\n');
        }
    }

    /** A feature's properties come last, since only its end tells a feature at the root from a collection. */
    private void copyObject(boolean isRoot) throws IOException {
        Run.checkpoint();
        boolean isFeature = !isRoot;
        StringWriter properties = new StringWriter();
        out.writeStartObject();
        for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
            JsonToken value = in.nextToken();
            isFeature |= name.equals("type") && in.getText().equals("Feature");
            if (name.equals("properties")) {
                try (JsonGenerator aside = new JsonFactory().createGenerator(properties)) {
                    copyValue(in, aside);
                }
            } else if (isRoot && name.equals("features") && value == JsonToken.START_ARRAY) {
                out.writeArrayFieldStart(name);
                while (in.nextToken() != JsonToken.END_ARRAY) {
                    copyObject(false);
                    out.writeRaw('\n');
                }
                out.writeEndArray();
            } else {
                out.writeFieldName(name);
                copyValue(in, out);
            }
        }
        if (isFeature) {
            writeProperties(properties.toString());
        } else if (!properties.toString().isEmpty()) {
            out.writeFieldName("properties");
            out.writeRawValue(properties.toString());
        }
        out.writeEndObject();
    }

    private void writeProperties(String given) throws IOException {
        out.writeObjectFieldStart("properties");
        if (given.startsWith("{") && given.length() > 2) {
            out.writeRaw(given.substring(1, given.length() - 1) + ",");
        }
        for (int column = 0; column < names.size(); column++) {
            String cell = answers.cell(row, column, '.');
            out.writeFieldName(names.get(column));
            if (cell.isEmpty()) {
                out.writeNull();
            } else if (Answers.holdsText(column)) {
                out.writeString(cell);
            } else {
                out.writeNumber(cell);
            }
        }
        out.writeEndObject();
        row++;
    }

    /** Numbers keep their spelling. */
    private static void copyValue(JsonParser from, JsonGenerator to) throws IOException {
        int depth = 0;
        do {
            JsonToken token = from.currentToken();
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            if (token.isNumeric()) {
                to.writeNumber(from.getText());
            } else {
                to.copyCurrentEvent(from);
            }
        } while (depth > 0 && from.nextToken() != null);
    }
}
