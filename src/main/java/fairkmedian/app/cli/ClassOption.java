package fairkmedian.app.cli;

import fairkmedian.support.message.Refusal;
import fairkmedian.weka.data.columns.ColumnList;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/** Weka's {@code -c}, which here also takes a name. */
final class ClassOption {
    private ClassOption() {}

    /** The class attribute that the option names or else the file declares, or -1. */
    static int indexIn(Instances rows, @Nullable String choice, Terminal terminal) {
        int index = rows.classIndex();
        if (choice != null) {
            index = choice.equals("-1") ? -1 : ColumnList.position("-c", choice, rows);
        } else if (index >= 0) {
            terminal.add("using class attribute from dataset, i.e., attribute #" + (index + 1));
        }
        if (index >= 0 && !rows.attribute(index).isNominal()) {
            throw new Refusal("The class attribute (-c) must be nominal, and '"
                    + rows.attribute(index).name() + "' is not. Name another, or give -c -1 for none.");
        }
        return index;
    }
}
