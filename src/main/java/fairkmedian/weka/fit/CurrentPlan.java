package fairkmedian.weka.fit;

import fairkmedian.audit.Audit;
import fairkmedian.problem.Groups;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.rules.RowRules;
import fairkmedian.weka.data.sites.Sites;
import fairkmedian.weka.report.CenterRows;
import fairkmedian.weka.report.Today;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Measures today's plan against the same bounds and limits as the new one. */
final class CurrentPlan {
    private CurrentPlan() {}

    static Today beside(Statement statement, CenterRows centers, Audit planned) {
        Inputs inputs = statement.inputs();
        List<String> siteNames = inputs.siteNames();
        int[] current = statement.stated().sitesIn(inputs.rules().current());
        List<String> names = new ArrayList<>(
                Arrays.stream(centers.rows()).mapToObj(siteNames::get).toList());
        List<Integer> facilities =
                new ArrayList<>(Arrays.stream(centers.rows()).boxed().toList());
        Map<String, Integer> positions = new HashMap<>();
        names.forEach(name -> positions.put(Names.fold(name), positions.size()));
        int[] sites = new int[current.length];
        int[] measured = new int[current.length];
        double[] trips = new double[current.length];
        for (int row = 0; row < sites.length; row++) {
            String name = current[row] >= 0
                    ? siteNames.get(current[row])
                    : RowRules.cell(
                            inputs.given().get(row), inputs.rules().current().get(0));
            if (!name.isEmpty() && positions.putIfAbsent(Names.fold(name), names.size()) == null) {
                names.add(name);
                facilities.add(current[row]);
            }
            sites[row] = positions.getOrDefault(Names.fold(name), -1);
            trips[row] = current[row] >= 0 ? statement.trip(current[row], row) : Double.NaN;
            measured[row] = Double.isNaN(trips[row]) ? -1 : sites[row];
        }
        Groups groups = inputs.groups();
        Audit before = Audit.of(planned.attributes(), groups, sites, names.size(), trips)
                .under(inputs.limits()
                        .at(facilities.stream().mapToInt(site -> site).toArray()));
        int[] closed = IntStream.range(0, names.size())
                .filter(site -> facilities.get(site) < 0)
                .toArray();
        List<String> spoken =
                Optional.ofNullable(inputs.sites()).map(Sites::spokenNames).orElse(List.of());
        return new Today(
                IntStream.range(0, names.size())
                        .mapToObj(site -> spoken.isEmpty() || facilities.get(site) < 0
                                ? names.get(site)
                                : spoken.get(facilities.get(site)))
                        .toList(),
                sites,
                before,
                Audit.of(planned.attributes(), groups, measured, names.size(), trips),
                planned.renumbered(Order.identity(planned.clusterCount()), names.size()),
                Arrays.stream(closed).mapToObj(names::get).toList(),
                Arrays.stream(closed).mapToDouble(before::clusterPeople).sum(),
                Arrays.stream(closed).map(before::clusterSize).sum());
    }
}
