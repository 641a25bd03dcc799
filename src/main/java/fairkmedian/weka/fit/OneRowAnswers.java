package fairkmedian.weka.fit;

import fairkmedian.rule.CopyCounter;
import fairkmedian.rule.EncodedRows;
import fairkmedian.support.message.Refusal;
import fairkmedian.weka.data.encoding.RowReader;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Answers Weka's questions about one row at a time, so that every full pass over the training rows is exactly fair.
 *
 * <p>The difficulty is a row whose copies go to different clusters, since its values do not say which copy it is. If
 * the row's dataset holds the training rows, its position there does, and the answer is the batch's, whoever asks and
 * when. Otherwise the copies are counted as they come. Each thread counts for itself, since two passes at once would
 * take each other's turns; and so does each question, since callers often ask several about each row.
 */
public final class OneRowAnswers {
    /** What Weka may ask about a row. */
    public enum Question {
        CLUSTER,
        DISTRIBUTION,
        JOINT_DENSITIES,
        CLUSTER_DENSITIES
    }

    private final Assigner assigner;
    private final int trainingRows;

    @SuppressWarnings("ThreadLocalUsage") // The counts belong to one model, and go with it.
    private final PerThread counters = new PerThread();

    // Weak, so that a model keeps no data alive. Weka's rows are equal only to themselves, but its datasets by content.
    private final Map<Instance, Copy> copies = new WeakHashMap<>();
    private final List<WeakReference<Instances>> examined = new ArrayList<>();

    private volatile @Nullable RowReader lastReader;

    /** The cluster of one copy, and the key that shows that its values have not changed since. */
    private record Copy(long key, int cluster) {}

    private static final class PerThread extends ThreadLocal<Map<Question, CopyCounter>> {
        @Override
        protected Map<Question, CopyCounter> initialValue() {
            Map<Question, CopyCounter> counters = new HashMap<>();
            for (Question question : Question.values()) {
                counters.put(question, new CopyCounter());
            }
            return counters;
        }
    }

    OneRowAnswers(Assigner assigner, int trainingRows) {
        this.assigner = assigner;
        this.trainingRows = trainingRows;
    }

    int clusterOf(Instance row, Question question) {
        RowReader reader = readerFor(row);
        EncodedRows alone = assigner.encode(List.of(row), reader, 0, 1);
        long key = assigner.rule().prices().keysOf(alone)[0];
        Copy copy = assigner.rule().rotates(key) ? find(row) : null;
        return copy != null && copy.key() == key
                ? copy.cluster()
                : assigner.rule()
                        .assign(alone, Objects.requireNonNull(counters.get().get(question)))[0];
    }

    RowReader readerFor(Instance row) {
        RowReader reader = lastReader;
        if (reader == null || !reader.fits(row.dataset())) {
            reader = assigner.readerFor(row.dataset());
            lastReader = reader;
        }
        if (row.dataset() == null) {
            reader.requireWidth(row);
        }
        return reader;
    }

    private synchronized @Nullable Copy find(Instance row) {
        Instances dataset = row.dataset();
        if (!copies.containsKey(row) && dataset != null && dataset.size() == trainingRows && !wasExamined(dataset)) {
            examine(dataset);
            examined.add(new WeakReference<>(dataset));
        }
        return copies.get(row);
    }

    private boolean wasExamined(Instances dataset) {
        for (Iterator<WeakReference<Instances>> known = examined.iterator(); known.hasNext(); ) {
            WeakReference<Instances> reference = known.next();
            if (reference.refersTo(dataset)) {
                return true;
            }
            if (reference.refersTo(null)) {
                known.remove();
            }
        }
        return false;
    }

    private void examine(Instances dataset) {
        long[] keys;
        try {
            keys = assigner.keysOf(dataset);
        } catch (Refusal unreadableRow) {
            // Then these are not the training rows, and the refusal comes when that row is asked for.
            return;
        }
        if (assigner.areTrainingKeys(keys)) {
            int[] clusters = assigner.assign(dataset);
            for (int row = 0; row < keys.length; row++) {
                if (assigner.rule().rotates(keys[row])) {
                    copies.put(dataset.get(row), new Copy(keys[row], clusters[row]));
                }
            }
        }
    }
}
