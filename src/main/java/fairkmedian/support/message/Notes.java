package fairkmedian.support.message;

import java.util.ArrayList;
import java.util.List;

/**
 * What a build has to tell the user, gathered on the way.
 *
 * @param warnings signs that the result is not what the user wanted
 * @param remarks how the data was treated
 * @param alerts those warnings that fairness may be lost, which must be seen even where the report is not
 */
public record Notes(List<Message> warnings, List<Message> remarks, List<Message> alerts) {
    public Notes() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    public void warn(String warning) {
        warnings.add(Message.of(warning));
    }

    public void remark(String remark) {
        remarks.add(Message.of(remark));
    }

    public void alert(String warning) {
        alert(Message.of(warning));
    }

    public void alert(Message warning) {
        warnings.add(warning);
        alerts.add(warning);
    }
}
