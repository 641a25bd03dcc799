package fairkmedian.weka.saved;

import fairkmedian.audit.BoundedAttribute;
import fairkmedian.audit.GroupBurden;
import fairkmedian.audit.LimitsInPeople;
import fairkmedian.audit.Loads;
import fairkmedian.audit.RuleChecks;
import fairkmedian.metric.Distance;
import fairkmedian.metric.Norm;
import fairkmedian.options.ClustererOptions;
import fairkmedian.options.Distances;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.problem.Bounds;
import fairkmedian.rule.CopyRotation;
import fairkmedian.rule.Rule;
import fairkmedian.rule.TieSplit;
import fairkmedian.support.message.Change;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Phrase;
import fairkmedian.support.text.Table;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.features.ColumnChoice;
import fairkmedian.weka.data.features.DistanceKind;
import fairkmedian.weka.data.features.Feature;
import fairkmedian.weka.data.features.LeftOut;
import fairkmedian.weka.data.features.WekaDistance;
import fairkmedian.weka.data.groups.Protection;
import fairkmedian.weka.data.groups.Weighting;
import fairkmedian.weka.data.rules.RowRules;
import fairkmedian.weka.data.sites.TableLookup;
import fairkmedian.weka.fit.Assigner;
import fairkmedian.weka.fit.ClusterTies;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.report.BuildSummary;
import fairkmedian.weka.report.Sections;
import fairkmedian.weka.report.SetupLine;
import fairkmedian.weka.report.Trait;
import java.io.IOException;
import java.io.ObjectOutput;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import weka.core.EuclideanDistance;

/** Writes the newest format, as {@link ModelReader} reads it, method for method. */
final class ModelWriter {
    private final ObjectOutput out;

    ModelWriter(ObjectOutput out) {
        this.out = out;
    }

    void write(SavedState saved) throws IOException {
        settings(saved.settings());
        FittedModel model = saved.model();
        out.writeBoolean(model != null);
        if (model != null) {
            assigner(model.assigner());
            summary(model.summary());
        }
    }

    /** As options, so that a new one needs no new field. */
    private void settings(Settings settings) throws IOException {
        // One of Weka's four distances is all in its options, and the user's object may hold a data set.
        boolean isStock = Distances.order(settings.get(Options.DISTANCE)).isPresent();
        Settings written = settings.copy();
        written.set(Options.DISTANCE, isStock ? settings.get(Options.DISTANCE) : new EuclideanDistance());
        strings(ClustererOptions.write(written));
        out.writeObject(isStock ? null : settings.get(Options.DISTANCE));
    }

    private void assigner(Assigner assigner) throws IOException {
        out.writeInt(assigner.features().size());
        for (Feature feature : assigner.features()) {
            column(feature.column());
            out.writeDouble(feature.fill());
            out.writeDouble(feature.offset());
            out.writeDouble(feature.width());
            out.writeBoolean(feature.clips());
        }
        protection(assigner.protection());
        out.writeObject(assigner.types().combinations());
        out.writeObject(assigner.types().groupCounts());
        distance(assigner.distance());
        rule(assigner.rule());
        limits(assigner.limits());
        ties(assigner.ties());
        out.writeLong(assigner.seed());
        out.writeDouble(assigner.effort());
    }

    private void column(Column column) throws IOException {
        out.writeObject(column.name());
        out.writeInt(column.position());
        out.writeObject(column.kind().name());
        strings(column.labels());
        out.writeObject(column.declaredCodes());
        out.writeObject(column.cuts());
        out.writeBoolean(column.hashesOthers());
    }

    private void protection(Protection protection) throws IOException {
        out.writeInt(protection.columns().size());
        for (int i = 0; i < protection.columns().size(); i++) {
            column(protection.columns().get(i));
            attribute(protection.attributes().get(i));
        }
        Weighting weighting = protection.weighting();
        Column weights = weighting.column();
        out.writeBoolean(weighting.isOn());
        out.writeBoolean(weights != null);
        if (weights != null) {
            column(weights);
        }
        out.writeObject(weighting.unit().toString());
        columns(weighting.counts());
        if (!weighting.counts().isEmpty()) {
            attribute(protection.attributes().get(protection.columns().size()));
        }
    }

    private void attribute(BoundedAttribute attribute) throws IOException {
        out.writeObject(attribute.name());
        for (Bounds bounds : attribute.bounds()) {
            fraction(bounds.lower());
            fraction(bounds.upper());
        }
    }

    private void columns(List<Column> columns) throws IOException {
        out.writeInt(columns.size());
        for (Column column : columns) {
            column(column);
        }
    }

    private void ties(ClusterTies ties) throws IOException {
        out.writeObject(ties.goal().name());
        RowRules rules = ties.rules();
        for (List<Column> columns :
                List.of(rules.together(), rules.apart(), rules.pinned(), rules.current(), rules.identity())) {
            columns(columns);
        }
        out.writeObject(rules.mostMoved());
        out.writeDouble(rules.longest());
        out.writeBoolean(rules.isContiguous());
        strings(ties.names());
        out.writeBoolean(ties.hasSites());
    }

    private void checks(RuleChecks checks) throws IOException {
        out.writeInt(checks.checks().size());
        for (RuleChecks.Check check : checks.checks()) {
            out.writeObject(check.flag());
            out.writeDouble(check.violation());
            out.writeObject(check.words());
        }
        out.writeDouble(checks.moved());
        out.writeObject(checks.pieces());
    }

    private void sections(Sections sections) throws IOException {
        strings(sections.lead());
        out.writeInt(sections.tables().size());
        for (Table table : sections.tables()) {
            out.writeObject(table.title());
            out.writeInt(table.lines().size());
            for (List<String> line : table.lines()) {
                strings(line);
            }
            out.writeObject(table.footnote());
        }
    }

    private void distance(Distance distance) throws IOException {
        if (distance instanceof Norm norm) {
            out.writeObject(DistanceKind.NORM.name());
            out.writeDouble(norm.order());
        } else if (distance instanceof WekaDistance function) {
            out.writeObject(DistanceKind.FUNCTION.name());
            function.writeTo(out);
        } else if (distance instanceof TableLookup table) {
            out.writeObject(DistanceKind.TABLE.name());
            column(table.id());
            strings(table.centerIds());
            out.writeObject(table.source().file().getPath());
            out.writeObject(table.source().columns());
            out.writeObject(table.source().missing());
        } else {
            out.writeObject(DistanceKind.GREAT_CIRCLE.name());
        }
    }

    private void limits(LimitsInPeople limits) throws IOException {
        out.writeDouble(limits.least());
        out.writeDouble(limits.most());
        out.writeBoolean(limits.areEqual());
        out.writeObject(limits.capacities());
        out.writeObject(limits.required());
        out.writeObject(limits.minLoads());
        out.writeBoolean(limits.isEven());
    }

    private void loads(Loads loads) throws IOException {
        out.writeObject(loads.unit().toString());
        out.writeBoolean(loads.isWeighted());
        out.writeObject(loads.sizes());
        out.writeObject(loads.amounts());
        out.writeObject(loads.costs());
        out.writeObject(loads.longest());
    }

    private void rule(Rule rule) throws IOException {

        out.writeObject(rule.prices().centers());
        out.writeObject(rule.prices().byType());
        out.writeDouble(rule.prices().tolerance());
        out.writeBoolean(rule.prices().isSquared());
        out.writeDouble(rule.prices().longest());
        out.writeInt(rule.splits().size());
        for (Map.Entry<Long, TieSplit> entry : rule.splits().entrySet()) {
            out.writeLong(entry.getKey());
            out.writeObject(entry.getValue().clusters());
            out.writeObject(entry.getValue().lastKeys());
        }
        out.writeInt(rule.exceptions().size());
        for (Map.Entry<Long, CopyRotation> entry : rule.exceptions().entrySet()) {
            out.writeLong(entry.getKey());
            out.writeObject(entry.getValue().clusters());
            out.writeObject(entry.getValue().counts());
        }
        out.writeLong(rule.trainingKey());
        out.writeBoolean(rule.hasOldTies());
    }

    private void summary(BuildSummary summary) throws IOException {
        out.writeInt(summary.setup().size());
        for (SetupLine line : summary.setup()) {
            messages(List.of(line.lead()));
            strings(line.items());
        }
        strings(summary.methodLines());
        messages(summary.notes().warnings());
        messages(summary.notes().remarks());
        out.writeDouble(summary.costs().total());
        out.writeDouble(summary.costs().plain());
        out.writeDouble(summary.costs().lowerBound().orElse(Double.NaN));
        out.writeBoolean(summary.costs().isOptimal());
        out.writeObject(summary.centers().rows());
        out.writeObject(summary.centers().values());
        strings(summary.centers().descriptions());
        strings(summary.centers().ids());
        out.writeObject(summary.audit().sizes());
        out.writeObject(summary.audit().counts());
        out.writeObject(summary.audit().distanceSums());
        loads(summary.audit().loads());
        checks(summary.audit().checks());
        columnChoice(summary.explanation().columns());
        traits(summary.explanation().traits());
        burdens(summary.explanation().burdens());
        out.writeBoolean(summary.isPlainOnPurpose());
        out.writeObject(summary.distanceUnit());
        sections(summary.sections());
    }

    private void messages(List<Message> messages) throws IOException {
        out.writeInt(messages.size());
        for (Message message : messages) {
            out.writeObject(message.kind().name());
            out.writeInt(message.phrases().size());
            for (Phrase phrase : message.phrases()) {
                List<Change> changes = phrase instanceof Phrase.Remedy remedy ? remedy.changes() : List.of();
                out.writeInt(changes.size());
                for (Change change : changes) {
                    out.writeObject(change.flag());
                    strings(change.words());
                }
                if (changes.isEmpty()) {
                    out.writeObject(phrase.toString());
                }
            }
        }
    }

    private void columnChoice(ColumnChoice choice) throws IOException {
        out.writeInt(choice.leftOut().size());
        for (LeftOut column : choice.leftOut()) {
            out.writeObject(column.name());
            out.writeInt(column.position());
            out.writeObject(column.reason().name());
        }
        out.writeInt(choice.doubts().size());
        for (ColumnChoice.Doubt doubt : choice.doubts()) {
            out.writeObject(doubt.name());
            out.writeInt(doubt.position());
            out.writeObject(doubt.suspicion());
        }
        out.writeObject(choice.allFeatures());
    }

    private void traits(List<List<Trait>> traits) throws IOException {
        out.writeInt(traits.size());
        for (List<Trait> ofCluster : traits) {
            out.writeInt(ofCluster.size());
            for (Trait trait : ofCluster) {
                out.writeInt(trait.feature());
                out.writeDouble(trait.inCluster());
                out.writeDouble(trait.overall());
                out.writeDouble(trait.effect());
            }
        }
    }

    private void burdens(List<GroupBurden> burdens) throws IOException {
        out.writeInt(burdens.size());
        for (GroupBurden burden : burdens) {
            out.writeObject(burden.attribute());
            out.writeObject(burden.label());
            out.writeInt(burden.rows());
            out.writeInt(burden.away());
            out.writeDouble(burden.people());
            out.writeDouble(burden.peopleAway());
            out.writeDouble(burden.plainMean());
            out.writeDouble(burden.fairMean());
        }
    }

    private void fraction(BigFraction fraction) throws IOException {
        out.writeObject(fraction.getNumerator().toString());
        out.writeObject(fraction.getDenominator().toString());
    }

    private void strings(List<String> strings) throws IOException {
        out.writeObject(strings.toArray(new String[0]));
    }
}
