package fairkmedian.weka.data;

import java.util.ArrayList;
import java.util.List;

/**
 * What a build has to tell the user, gathered on the way.
 *
 * @param warnings signs that the result is not what the user wanted
 * @param remarks how the data was treated
 */
public record Notes(List<String> warnings, List<String> remarks) {
    public Notes() {
        this(new ArrayList<>(), new ArrayList<>());
    }
}
