package fairkmedian.app.cli;

import fairkmedian.support.run.Refusal;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instances;

/** Weka's {@code -c}, which here also takes a name. */
final class ClassOption {
    private ClassOption() {}

    /** The class attribute that the option names or else the file declares, or -1. */
    static int indexIn(Instances rows, @Nullable String choice, Terminal terminal) {
        int index = rows.classIndex();
        if (choice != null) {
            index = choice.equals("-1") ? -1 : indexOf(choice, rows);
        } else if (index >= 0) {
            terminal.add("using class attribute from dataset, i.e., attribute #" + (index + 1));
        }
        if (index >= 0 && !rows.attribute(index).isNominal()) {
            throw new Refusal("The class attribute (-c) must be nominal, and '"
                    + rows.attribute(index).name() + "' is not. Name another, or give -c -1 for none.");
        }
        return index;
    }

    private static int indexOf(String choice, Instances rows) {
        int last = rows.numAttributes() - 1;
        for (int index = 0; index <= last; index++) {
            if (choice.equals(Integer.toString(index + 1))
                    || (index == 0 && choice.equals("first"))
                    || (index == last && choice.equals("last"))) {
                return index;
            }
        }
        Attribute named = rows.attribute(choice);
        if (named == null) {
            throw new Refusal("-c takes an attribute's name, first, last or an index from 1 to " + (last + 1)
                    + ", not '" + choice + "'.");
        }
        return named.index();
    }
}
