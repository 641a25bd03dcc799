package fairkmedian.weka.saved;

import fairkmedian.audit.BoundedAttribute;
import fairkmedian.metric.Norm;
import fairkmedian.problem.Bounds;
import fairkmedian.rule.CopyRotation;
import fairkmedian.rule.Rule;
import fairkmedian.rule.TieSplit;
import fairkmedian.weka.data.Column;
import fairkmedian.weka.data.Distances;
import fairkmedian.weka.data.Feature;
import fairkmedian.weka.data.Protection;
import fairkmedian.weka.data.WekaDistance;
import fairkmedian.weka.fit.Assigner;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.options.Settings;
import fairkmedian.weka.report.BuildSummary;
import java.io.IOException;
import java.io.ObjectOutput;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;

/** Writes what {@link FormatOneReader} reads, method for method. */
final class FormatOneWriter {
    private final ObjectOutput out;

    FormatOneWriter(ObjectOutput out) {
        this.out = out;
    }

    void write(SavedState saved) throws IOException {
        settings(saved.settings());
        FittedModel model = saved.model();
        out.writeBoolean(model != null);
        if (model != null) {
            assigner(model.assigner());
            account(model.account());
        }
    }

    private void settings(Settings settings) throws IOException {
        out.writeInt(settings.k);
        out.writeObject(settings.protectedAttributes);
        out.writeDouble(settings.delta);
        out.writeObject(settings.alpha);
        out.writeObject(settings.beta);
        out.writeObject(settings.method);
        out.writeBoolean(settings.refine);
        out.writeDouble(settings.epsilon);
        out.writeInt(settings.trees);
        out.writeDouble(settings.effort);
        // As text where that says everything, since the user's object may hold a data set.
        boolean isStock = Distances.order(settings.distance).isPresent();
        out.writeObject(isStock ? Distances.describe(settings.distance) : settings.distance);
        out.writeObject(settings.facilities);
        out.writeBoolean(settings.certify);
        out.writeBoolean(settings.fairBatches);
        out.writeInt(settings.slots);
    }

    private void assigner(Assigner assigner) throws IOException {
        out.writeInt(assigner.features().size());
        for (Feature feature : assigner.features()) {
            column(feature.column());
            out.writeDouble(feature.fill());
            out.writeDouble(feature.offset());
            out.writeDouble(feature.width());
        }
        protection(assigner.protection());
        out.writeObject(assigner.types().combinations());
        out.writeObject(assigner.types().groupCounts());
        out.writeDouble(assigner.rule().prices().distance() instanceof Norm norm ? norm.order() : Double.NaN);
        rule(assigner.rule());
        out.writeLong(assigner.seed());
        out.writeDouble(assigner.effort());
    }

    private void column(Column column) throws IOException {
        out.writeObject(column.name());
        out.writeInt(column.position());
        out.writeObject(column.kind().name());
        strings(column.labels());
        out.writeObject(column.declaredCodes());
    }

    private void protection(Protection protection) throws IOException {
        out.writeInt(protection.columns().size());
        for (int i = 0; i < protection.columns().size(); i++) {
            column(protection.columns().get(i));
            BoundedAttribute attribute = protection.attributes().get(i);
            out.writeObject(attribute.name());
            for (Bounds bounds : attribute.bounds()) {
                fraction(bounds.lower());
                fraction(bounds.upper());
            }
        }
    }

    private void rule(Rule rule) throws IOException {

        if (rule.prices().distance() instanceof WekaDistance distance) {
            distance.writeTo(out);
        }
        out.writeObject(rule.prices().centers());
        out.writeObject(rule.prices().byType());
        out.writeDouble(rule.prices().tolerance());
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
    }

    private void account(BuildSummary account) throws IOException {
        strings(account.setup());
        strings(account.methodLines());
        strings(account.notes().warnings());
        strings(account.notes().remarks());
        out.writeDouble(account.costs().total());
        out.writeDouble(account.costs().plain());
        out.writeDouble(account.costs().lowerBound().orElse(Double.NaN));
        out.writeObject(account.centers().rows());
        out.writeObject(account.centers().values());
        strings(account.centers().descriptions());
        out.writeObject(account.audit().sizes());
        out.writeObject(account.audit().counts());
        out.writeObject(account.audit().distanceSums());
    }

    private void fraction(BigFraction fraction) throws IOException {
        out.writeObject(fraction.getNumerator().toString());
        out.writeObject(fraction.getDenominator().toString());
    }

    private void strings(List<String> strings) throws IOException {
        out.writeObject(strings.toArray(new String[0]));
    }
}
