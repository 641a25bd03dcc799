package fairkmedian.installed;

import java.util.Arrays;
import weka.clusterers.Clusterer;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.WekaPackageManager;
import weka.core.converters.ConverterUtils.DataSource;

/** Makes schemes from their command lines, and finds the installed examples. */
final class SchemeDriver {
    static final String FAIR = "weka.clusterers.FairKMedianClusterer -effort 0.1";

    private SchemeDriver() {}

    static <T> T create(Class<T> type, String specification) throws Exception {
        String[] words = Utils.splitOptions(specification);
        return type.cast(Utils.forName(type, words[0], Arrays.copyOfRange(words, 1, words.length)));
    }

    static Clusterer clusterer(String specification) throws Exception {
        return create(Clusterer.class, specification);
    }

    static Clusterer built(String specification, Instances rows) throws Exception {
        Clusterer clusterer = clusterer(specification);
        clusterer.buildClusterer(rows);
        return clusterer;
    }

    static String example(String name) {
        return WekaPackageManager.PACKAGES_DIR + "/fairKMedian/examples/" + name;
    }

    static Instances town() throws Exception {
        return DataSource.read(example("synthetic-town.arff"));
    }
}
