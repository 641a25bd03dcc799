package weka.clusterers;

import fairkmedian.options.Options;
import java.io.File;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.SelectedTag;

/** The bean properties of {@link FairKMedianClusterer} that state teams, rules about rows, and zones. */
@NullMarked
abstract class FairRuleProperties extends AbstractFairKMedian {

    /** This class adds nothing to a saved model. */
    private static final long serialVersionUID = 1L;

    FairRuleProperties() {}

    public String getMissingWords() {
        return settings.get(Options.MISSING);
    }

    public void setMissingWords(String value) {
        settings.set(Options.MISSING, value);
    }

    public String missingWordsTipText() {
        return Options.MISSING.help();
    }

    public boolean getEven() {
        return settings.get(Options.EVEN);
    }

    public void setEven(boolean value) {
        settings.set(Options.EVEN, value);
    }

    public String evenTipText() {
        return Options.EVEN.help();
    }

    public boolean getTeams() {
        return settings.get(Options.TEAMS);
    }

    public void setTeams(boolean value) {
        settings.set(Options.TEAMS, value);
    }

    public String teamsTipText() {
        return Options.TEAMS.help();
    }

    public String getTogether() {
        return settings.get(Options.TOGETHER);
    }

    public void setTogether(String value) {
        settings.set(Options.TOGETHER, value);
    }

    public String togetherTipText() {
        return Options.TOGETHER.help();
    }

    public String getApart() {
        return settings.get(Options.APART);
    }

    public void setApart(String value) {
        settings.set(Options.APART, value);
    }

    public String apartTipText() {
        return Options.APART.help();
    }

    public String getPinned() {
        return settings.get(Options.PINNED);
    }

    public void setPinned(String value) {
        settings.set(Options.PINNED, value);
    }

    public String pinnedTipText() {
        return Options.PINNED.help();
    }

    public String getCounts() {
        return settings.get(Options.COUNTS);
    }

    public void setCounts(String value) {
        settings.set(Options.COUNTS, value);
    }

    public String countsTipText() {
        return Options.COUNTS.help();
    }

    public String getCurrent() {
        return settings.get(Options.CURRENT);
    }

    public void setCurrent(String value) {
        settings.set(Options.CURRENT, value);
    }

    public String currentTipText() {
        return Options.CURRENT.help();
    }

    public String getMaxMoved() {
        return settings.get(Options.MAX_MOVED);
    }

    public void setMaxMoved(String value) {
        settings.set(Options.MAX_MOVED, value);
    }

    public String maxMovedTipText() {
        return Options.MAX_MOVED.help();
    }

    public double getMaxDistance() {
        return settings.get(Options.MAX_DISTANCE);
    }

    public void setMaxDistance(double value) {
        settings.set(Options.MAX_DISTANCE, value);
    }

    public String maxDistanceTipText() {
        return Options.MAX_DISTANCE.help();
    }

    public String getMinLoad() {
        return settings.get(Options.MIN_LOAD);
    }

    public void setMinLoad(String value) {
        settings.set(Options.MIN_LOAD, value);
    }

    public String minLoadTipText() {
        return Options.MIN_LOAD.help();
    }

    public String getFacilityId() {
        return settings.get(Options.FACILITY_ID);
    }

    public void setFacilityId(String value) {
        settings.set(Options.FACILITY_ID, value);
    }

    public String facilityIdTipText() {
        return Options.FACILITY_ID.help();
    }

    public boolean getContiguous() {
        return settings.get(Options.CONTIGUOUS);
    }

    public void setContiguous(boolean value) {
        settings.set(Options.CONTIGUOUS, value);
    }

    public String contiguousTipText() {
        return Options.CONTIGUOUS.help();
    }

    public File getAdjacency() {
        return new File(settings.get(Options.ADJACENCY));
    }

    /** A folder, an empty path or null means that the borders come from the rows' places. */
    public void setAdjacency(@Nullable File value) {
        setFile(Options.ADJACENCY, value);
    }

    public String adjacencyTipText() {
        return Options.ADJACENCY.help();
    }

    public SelectedTag getObjective() {
        return new SelectedTag(settings.get(Options.OBJECTIVE), TAGS_OBJECTIVE);
    }

    public void setObjective(SelectedTag value) {
        settings.set(
                Options.OBJECTIVE,
                Options.OBJECTIVE.choices().get(value.getSelectedTag().getID()));
    }

    public String objectiveTipText() {
        return Options.OBJECTIVE.help();
    }
}
