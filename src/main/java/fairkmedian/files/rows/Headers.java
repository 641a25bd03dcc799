package fairkmedian.files.rows;

import fairkmedian.support.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.ProtectedProperties;

/** The names of a header's attributes. */
public final class Headers {
    private static final String CODES = "fairkmedian.codes";

    private Headers() {}

    /** A numeric attribute that remembers that its cells were typed as codes, such as 02100. */
    public static Attribute ofCodes(String name) {
        Properties mark = new Properties();
        mark.setProperty(CODES, "true");
        return new Attribute(name, new ProtectedProperties(mark));
    }

    public static boolean holdsCodes(Attribute attribute) {
        return attribute.getMetadata() != null && attribute.getMetadata().containsKey(CODES);
    }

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
