package fairkmedian.files.rows;

import fairkmedian.support.text.Names;
import java.util.ArrayList;
import java.util.List;
import weka.core.Attribute;
import weka.core.Instances;

/** The names of a header's attributes. */
public final class Headers {
    private Headers() {}

    public static List<String> names(Instances header) {
        List<String> names = new ArrayList<>();
        for (int position = 0; position < header.numAttributes(); position++) {
            names.add(header.attribute(position).name());
        }
        return names;
    }

    /** The position of the attribute with this name, in any case, or else -1. */
    public static int positionOf(String name, Instances header) {
        Attribute exact = header.attribute(name);
        return exact == null ? Names.positionOf(name, names(header)) : exact.index();
    }

    /** The names, for a message. */
    public static String list(Instances header) {
        List<String> names = new ArrayList<>();
        for (String name : names(header)) {
            names.add(Names.trim(name));
        }
        return Names.list(names);
    }
}
