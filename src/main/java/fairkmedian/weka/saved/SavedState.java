package fairkmedian.weka.saved;

import fairkmedian.options.Settings;
import fairkmedian.weka.fit.FittedModel;
import org.jspecify.annotations.Nullable;

/** What is saved of a clusterer: its settings, and its model if it has one. */
public record SavedState(Settings settings, @Nullable FittedModel model) {}
