package fairkmedian.app.gui;

import fairkmedian.app.analysis.Terms;
import fairkmedian.weka.data.rules.Goal;
import fairkmedian.weka.data.sites.Sites;
import fairkmedian.weka.fit.FittedModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weka.core.Instances;

/**
 * The rows that the user has pinned by hand, each with the name of its site or team. They become a column of {@code
 * -pinned}.
 */
record Pins(Map<Integer, String> nameOfRow) {
    static final Pins NONE = new Pins(Map.of());

    /** Rows and the options to cluster them with. */
    record Pinned(Instances rows, List<String> options) {}

    /** A line of a row's menu, and the pins that it adds. An empty name frees a row. */
    record Choice(String label, Map<Integer, String> pins) {}

    Pins with(Map<Integer, String> more) {
        Map<Integer, String> all = new HashMap<>(nameOfRow);
        all.putAll(more);
        return new Pins(all);
    }

    /**
     * Where a row can be pinned. A cluster that has no name of its own goes by its center, which is pinned with the
     * row.
     */
    static List<Choice> choicesFor(int row, Terms terms) {
        FittedModel model = terms.model();
        Sites sites = model.sites();
        List<Choice> choices = new ArrayList<>();
        for (int site = 0; sites != null && site < sites.rows().size(); site++) {
            choices.add(new Choice(
                    terms.siteName(site),
                    Map.of(
                            row,
                            sites.hasIds() || terms.siteNames().isEmpty() ? sites.name(site) : terms.siteName(site))));
        }
        for (int cluster = 0; sites == null && cluster < model.clusterCount(); cluster++) {
            Map<Integer, String> pins = new HashMap<>();
            if (model.goal().hasCandidates()) {
                pins.put(model.summary().centers().rows()[cluster], terms.name(cluster));
            }
            pins.put(row, terms.name(cluster));
            choices.add(new Choice(terms.name(cluster), pins));
        }
        return model.goal() == Goal.MEANS ? List.of() : choices;
    }
}
