package fairkmedian.weka.data.columns;

import java.util.ArrayList;
import java.util.List;

/**
 * What a build has to tell the user, gathered on the way.
 *
 * @param warnings signs that the result is not what the user wanted
 * @param remarks how the data was treated
 * @param alerts those warnings that fairness may be lost, which must be seen even where the report is not
 */
public record Notes(List<String> warnings, List<String> remarks, List<String> alerts) {
    public Notes() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    public void alert(String warning) {
        warnings.add(warning);
        alerts.add(warning);
    }
}
