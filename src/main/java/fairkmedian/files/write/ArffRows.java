package fairkmedian.files.write;

import fairkmedian.files.records.PlainNumbers;
import fairkmedian.files.records.Records;
import fairkmedian.files.rows.Headers;
import fairkmedian.files.rows.LoadedRows;
import fairkmedian.files.rows.TypedCells;
import fairkmedian.support.text.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.StringJoiner;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * Writes ARFF. Plain numbers keep their spelling, and a column of codes such as 02100 becomes a string attribute. What
 * ARFF cannot spell, such as 1.234,5 or NA, is written as its value.
 */
final class ArffRows implements LoadedRows.RowText {
    private final Instances rows;
    private final TypedCells cells;
    private final Answers answers;
    private final OutputStream out;

    private ArffRows(LoadedRows loaded, Answers answers, OutputStream out) {
        rows = loaded.rows();
        cells = loaded.cells();
        this.answers = answers;
        this.out = out;
    }

    static void write(LoadedRows loaded, Answers answers, int threads, OutputStream out) throws IOException {
        ArffRows writer = new ArffRows(loaded, answers, out);
        writer.collect(declared(writer.header()));
        loaded.spell(threads, writer);
    }

    /** Weka leaves most control characters bare, and then takes them for spaces. */
    private static String quoted(String text) {
        String quoted = Utils.quote(text);
        return quoted.equals(text) && !Names.oneLine(text).equals(text) ? "'" + text + "'" : quoted;
    }

    private static String declared(Instances header) {
        StringBuilder text = new StringBuilder("@relation " + quoted(header.relationName()) + "\n\n");
        for (int index = 0; index < header.numAttributes(); index++) {
            Attribute attribute = header.attribute(index);
            StringJoiner labels = new StringJoiner(",", "{", "}");
            for (int label = 0; attribute.isNominal() && label < attribute.numValues(); label++) {
                labels.add(quoted(attribute.value(label)));
            }
            String weight = attribute.weight() == 1 ? "" : " {" + attribute.weight() + "}";
            String type = attribute.isNominal()
                    ? labels + weight
                    : attribute.toString().substring(("@attribute " + Utils.quote(attribute.name()) + " ").length());
            text.append("@attribute ")
                    .append(quoted(attribute.name()))
                    .append(' ')
                    .append(type)
                    .append('\n');
        }
        return text.append("\n@data\n").toString();
    }

    private Instances header() {
        Instances header = new Instances(rows, 0);
        List<String> names = answers.namesAfter(Headers.names(rows));
        List<String> clusters = new ArrayList<>();
        for (int cluster = 0; cluster < answers.centerNames().size(); cluster++) {
            clusters.add(Integer.toString(cluster));
        }
        int first = rows.numAttributes();
        for (int index = 0; index < first; index++) {
            if (cells.holdsCodes()[index]) {
                header.replaceAttributeAt(new Attribute(names.get(index), true), index);
            }
        }
        List<String> distinctCenters = new ArrayList<>(new LinkedHashSet<>(answers.centerNames()));
        distinctCenters.remove("");
        header.insertAttributeAt(new Attribute(names.get(first), clusters), first);
        header.insertAttributeAt(
                distinctCenters.isEmpty()
                        ? new Attribute(names.get(first + 1))
                        : new Attribute(names.get(first + 1), distinctCenters),
                first + 1);
        header.insertAttributeAt(new Attribute(names.get(first + 2)), first + 2);
        header.insertAttributeAt(new Attribute(names.get(first + 3), clusters), first + 3);
        if (!answers.moved().isEmpty()) {
            header.insertAttributeAt(new Attribute(names.get(first + 4), List.of("no", "yes")), first + 4);
        }
        return header;
    }

    @Override
    public void append(int row, Records record, StringBuilder text) {
        Instance values = rows.get(row);
        for (int index = 0; index < rows.numAttributes(); index++) {
            appendValue(values, index, record, text);
            text.append(',');
        }
        for (int column = 0; column < answers.columnCount(); column++) {
            String cell = answers.cell(row, column, '.');
            text.append(column == 0 ? "" : ",")
                    .append(cell.isEmpty() ? "?" : Answers.holdsText(column) ? quoted(cell) : cell);
        }
        text.append(values.weight() == 1 ? "\n" : ",{" + values.weight() + "}\n");
    }

    private void appendValue(Instance values, int index, Records record, StringBuilder text) {
        Attribute attribute = rows.attribute(index);
        if (values.isMissing(index)) {
            text.append('?');
        } else if (cells.holdsCodes()[index]) {
            text.append(quoted(cells.text(record, index).trim()));
        } else if (attribute.type() == Attribute.NUMERIC) {
            int from = record.trimmedStart(cells.cellOfAttribute()[index]);
            int to = record.trimmedEnd(cells.cellOfAttribute()[index]);
            if (PlainNumbers.parse(record.text(), from, to, '.') == values.value(index)) {
                text.append(record.text(), from, to - from);
            } else {
                text.append(values.value(index));
            }
        } else if (attribute.isDate()) {
            // An attribute has one date format, which is not thread-safe.
            synchronized (this) {
                text.append(quoted(values.stringValue(index)));
            }
        } else {
            text.append(quoted(values.stringValue(index)));
        }
    }

    @Override
    public void collect(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
