package fairkmedian.app.gui;

import fairkmedian.files.rows.ShapeColumns;
import fairkmedian.weka.data.columns.ColumnList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.core.Attribute;
import weka.core.Instances;

/** The columns that the form's lists offer, each as an option would name it.
 *
 * @param ofSites those of the sites file, as {@code ofTable} are those of the table of distances */
record Offer(List<String> all, List<String> numeric, List<String> weights, List<String> ofSites, List<String> ofTable) {
    static final Offer NONE = new Offer(List.of(), List.of(), List.of(), List.of(), List.of());

    Offer withRows(Instances rows) {
        List<String> numbers = wordsFor(rows, attribute -> attribute.type() == Attribute.NUMERIC);
        List<String> people = rows.allInstanceWeightsIdentical()
                ? numbers
                : Stream.concat(numbers.stream(), Stream.of("instances")).toList();
        return new Offer(wordsFor(rows, attribute -> true), numbers, people, ofSites, ofTable);
    }

    private static List<String> wordsFor(Instances rows, Predicate<Attribute> isWanted) {
        List<Integer> ofShapes = ShapeColumns.positionsIn(rows);
        return IntStream.range(0, rows.numAttributes())
                .filter(position -> isWanted.test(rows.attribute(position)) && !ofShapes.contains(position))
                .mapToObj(position -> ColumnList.wordFor(position, rows))
                .toList();
    }
}
