package fairkmedian.weka.saved;

import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.options.Settings;
import org.jspecify.annotations.Nullable;

/** What is saved of a clusterer: its settings, and its model if it has one. */
public record SavedState(Settings settings, @Nullable FittedModel model) {}
