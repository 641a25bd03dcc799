package fairkmedian.weka.saved;

import fairkmedian.audit.Audit;
import fairkmedian.audit.BoundedAttribute;
import fairkmedian.audit.GroupBurden;
import fairkmedian.audit.LimitsInPeople;
import fairkmedian.audit.Loads;
import fairkmedian.audit.RuleChecks;
import fairkmedian.metric.Distance;
import fairkmedian.metric.GreatCircle;
import fairkmedian.metric.Norm;
import fairkmedian.options.ClustererOptions;
import fairkmedian.options.Distances;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.problem.Bounds;
import fairkmedian.rule.CopyRotation;
import fairkmedian.rule.PricedCenters;
import fairkmedian.rule.Rule;
import fairkmedian.rule.TieSplit;
import fairkmedian.rule.TypeIndex;
import fairkmedian.support.message.Change;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Notes;
import fairkmedian.support.message.Phrase;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Table;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.features.ColumnChoice;
import fairkmedian.weka.data.features.DistanceKind;
import fairkmedian.weka.data.features.Feature;
import fairkmedian.weka.data.features.LeftOut;
import fairkmedian.weka.data.features.WekaDistance;
import fairkmedian.weka.data.groups.Protection;
import fairkmedian.weka.data.groups.Weighting;
import fairkmedian.weka.data.rules.Goal;
import fairkmedian.weka.data.rules.RowRules;
import fairkmedian.weka.data.sites.TableFile;
import fairkmedian.weka.data.sites.TableLookup;
import fairkmedian.weka.fit.Assigner;
import fairkmedian.weka.fit.ClusterTies;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.report.BuildSummary;
import fairkmedian.weka.report.CenterRows;
import fairkmedian.weka.report.Costs;
import fairkmedian.weka.report.Explanation;
import fairkmedian.weka.report.Sections;
import fairkmedian.weka.report.SetupLine;
import fairkmedian.weka.report.Trait;
import java.io.File;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInput;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.math3.fraction.BigFraction;
import weka.core.DistanceFunction;
import weka.core.Instances;

/** Reads every format of the saved form. Users hold such files, so the order and meaning of what is read are fixed. */
final class ModelReader {
    private final ObjectInput in;

    /** Format 2 holds the settings as options, and adds fields. */
    private final boolean isFormatOne;

    /** Format 3 holds messages as values and not as text, and adds counts, rules about rows and other objectives. */
    private final boolean isBeforeThree;

    ModelReader(ObjectInput in, int format) {
        isBeforeThree = format < 3;
        this.in = in;
        isFormatOne = format == 1;
    }

    SavedState read() throws IOException, ClassNotFoundException {
        Settings settings = isFormatOne ? settingsOfFormatOne() : settings();
        if (!in.readBoolean()) {
            return new SavedState(settings, null);
        }
        Assigner assigner = assigner();
        BuildSummary summary = summary(assigner);
        return new SavedState(settings, new FittedModel(assigner, summary, null, settings.threads()));
    }

    private Settings settings() throws IOException, ClassNotFoundException {
        Settings settings;
        try {
            settings = ClustererOptions.parse(strings());
        } catch (Refusal refusal) {
            if (refusal.message().kind() != Message.Kind.UNKNOWN_OPTION) {
                throw refusal;
            }
            throw new InvalidObjectException(
                    "This model was saved by a newer release of fairKMedian, with an option that the"
                            + " installed one lacks. Install a newer release.");
        }
        if (in.readObject() instanceof DistanceFunction ownFunction) {
            settings.set(Options.DISTANCE, ownFunction);
        }
        return settings;
    }

    private Settings settingsOfFormatOne() throws IOException, ClassNotFoundException {
        Settings settings = new Settings();
        settings.set(Options.K, in.readInt());
        settings.set(Options.PROTECTED, string());
        settings.set(Options.DELTA, in.readDouble());
        settings.set(Options.ALPHA, string());
        settings.set(Options.BETA, string());
        settings.set(Options.METHOD, string());
        settings.set(Options.REFINE, in.readBoolean());
        settings.set(Options.EPSILON, in.readDouble());
        settings.set(Options.TREES, in.readInt());
        settings.set(Options.EFFORT, in.readDouble());
        Object distance = in.readObject();
        settings.set(
                Options.DISTANCE,
                distance instanceof String text ? Distances.parse(text) : (DistanceFunction) distance);
        settings.set(Options.FACILITIES, string());
        settings.set(Options.CERTIFY, in.readBoolean());
        settings.set(Options.FAIR_BATCHES, in.readBoolean());
        settings.set(Options.THREADS, in.readInt());
        return settings;
    }

    private Assigner assigner() throws IOException, ClassNotFoundException {
        List<Feature> features = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            features.add(new Feature(column(), in.readDouble(), in.readDouble(), in.readDouble(), newFlag()));
        }
        Protection protection = protection();
        TypeIndex types = new TypeIndex((int[][]) in.readObject(), (int[]) in.readObject());
        Rule rule = rule(distance(features));
        return new Assigner(
                features,
                protection,
                types,
                rule,
                isFormatOne ? LimitsInPeople.NONE : limits(),
                isBeforeThree ? ClusterTies.NONE : ties(),
                in.readLong(),
                in.readDouble());
    }

    private Column column() throws IOException, ClassNotFoundException {
        return new Column(
                string(),
                in.readInt(),
                Column.Kind.valueOf(string()),
                strings(),
                (int[]) in.readObject(),
                isFormatOne ? new double[0] : (double[]) in.readObject(),
                newFlag());
    }

    private Protection protection() throws IOException, ClassNotFoundException {
        List<Column> columns = new ArrayList<>();
        List<BoundedAttribute> attributes = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            Column column = column();
            columns.add(column);
            attributes.add(attribute(column.labels(), false));
        }
        Weighting weighting = isFormatOne ? Weighting.NONE : weighting();
        if (!weighting.counts().isEmpty()) {
            attributes.add(attribute(
                    weighting.counts().stream()
                            .map(count -> Names.trim(count.name()))
                            .toList(),
                    true));
        }
        return new Protection(columns, attributes, weighting);
    }

    private BoundedAttribute attribute(List<String> labels, boolean isCounted)
            throws IOException, ClassNotFoundException {
        String name = string();
        List<Bounds> bounds = new ArrayList<>();
        while (bounds.size() < labels.size()) {
            bounds.add(new Bounds(fraction(), fraction()));
        }
        return new BoundedAttribute(name, labels, bounds, isCounted);
    }

    private List<Column> columns() throws IOException, ClassNotFoundException {
        List<Column> columns = new ArrayList<>();
        for (int left = isBeforeThree ? 0 : in.readInt(); left > 0; left--) {
            columns.add(column());
        }
        return columns;
    }

    private ClusterTies ties() throws IOException, ClassNotFoundException {
        return new ClusterTies(
                Goal.valueOf(string()),
                new RowRules(
                        columns(),
                        columns(),
                        columns(),
                        columns(),
                        columns(),
                        string(),
                        in.readDouble(),
                        in.readBoolean()),
                strings(),
                in.readBoolean());
    }

    private RuleChecks checks() throws IOException, ClassNotFoundException {
        List<RuleChecks.Check> checks = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            checks.add(new RuleChecks.Check(string(), in.readDouble(), string()));
        }
        return new RuleChecks(checks, in.readDouble(), (int[]) in.readObject());
    }

    private Sections sections(Goal goal) throws IOException, ClassNotFoundException {
        Sections sections = new Sections(goal, strings(), new ArrayList<>());
        for (int left = in.readInt(); left > 0; left--) {
            String title = string();
            int lines = in.readInt();
            Table table = new Table(title, strings().toArray(new String[0]));
            while (table.lines().size() < lines) {
                table.line(strings().toArray(new String[0]));
            }
            table.setFootnote(string());
            sections.tables().add(table);
        }
        return sections;
    }

    private Weighting weighting() throws IOException, ClassNotFoundException {
        return new Weighting(in.readBoolean(), in.readBoolean() ? column() : null, new BigDecimal(string()), columns());
    }

    private Distance distance(List<Feature> features) throws IOException, ClassNotFoundException {
        if (isFormatOne) {
            OptionalDouble order = optionalDouble();
            return order.isEmpty() ? function(features) : new Norm(order.getAsDouble(), Feature.nominalFlags(features));
        }
        return switch (DistanceKind.valueOf(string())) {
            case NORM -> new Norm(in.readDouble(), Feature.nominalFlags(features));
            case FUNCTION -> function(features);
            case GREAT_CIRCLE -> new GreatCircle();
            case TABLE ->
                new TableLookup(
                        column(),
                        strings(),
                        new TableFile(new File(string()), string(), isBeforeThree ? "" : string()));
        };
    }

    private Distance function(List<Feature> features) throws IOException, ClassNotFoundException {
        return new WekaDistance((DistanceFunction) in.readObject(), (Instances) in.readObject(), features);
    }

    private LimitsInPeople limits() throws IOException, ClassNotFoundException {
        return new LimitsInPeople(
                in.readDouble(),
                in.readDouble(),
                in.readBoolean(),
                (double[]) in.readObject(),
                (int[]) in.readObject(),
                isBeforeThree ? new double[0] : (double[]) in.readObject(),
                !isBeforeThree && in.readBoolean());
    }

    private Audit audit(Assigner assigner) throws IOException, ClassNotFoundException {
        int[] sizes = (int[]) in.readObject();
        int[][][] counts = (int[][][]) in.readObject();
        double[][] distanceSums = (double[][]) in.readObject();
        Loads loads = isFormatOne ? Loads.ofRows(sizes, counts) : loads();
        return new Audit(
                        assigner.protection().attributes(),
                        sizes,
                        counts,
                        distanceSums,
                        loads,
                        LimitsInPeople.NONE,
                        isBeforeThree ? RuleChecks.NONE : checks())
                .under(assigner.limits());
    }

    private Loads loads() throws IOException, ClassNotFoundException {
        return new Loads(
                new BigDecimal(string()),
                in.readBoolean(),
                (long[]) in.readObject(),
                (long[][][]) in.readObject(),
                (double[]) in.readObject(),
                (double[]) in.readObject());
    }

    private Rule rule(Distance distance) throws IOException, ClassNotFoundException {
        PricedCenters prices = new PricedCenters(
                distance,
                (double[][]) in.readObject(),
                (double[][]) in.readObject(),
                in.readDouble(),
                !isBeforeThree && in.readBoolean(),
                isBeforeThree ? Double.POSITIVE_INFINITY : in.readDouble());
        Map<Long, TieSplit> splits = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            splits.put(in.readLong(), new TieSplit((int[]) in.readObject(), (long[]) in.readObject()));
        }
        Map<Long, CopyRotation> exceptions = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            exceptions.put(in.readLong(), new CopyRotation((int[]) in.readObject(), (int[]) in.readObject()));
        }
        return new Rule(prices, splits, exceptions, in.readLong(), isBeforeThree || in.readBoolean());
    }

    private BuildSummary summary(Assigner assigner) throws IOException, ClassNotFoundException {
        List<SetupLine> setup = setup();
        List<String> methodLines = strings();
        Notes notes = new Notes(messages(), messages(), List.of());
        Costs costs = new Costs(
                in.readDouble(),
                in.readDouble(),
                optionalDouble(),
                isBeforeThree ? methodLines.contains("This clustering is optimal.") : in.readBoolean());
        CenterRows centers = new CenterRows(
                (int[]) in.readObject(), (double[][]) in.readObject(), strings(), isFormatOne ? List.of() : strings());
        Audit audit = audit(assigner);
        return new BuildSummary(
                setup,
                methodLines,
                notes,
                costs,
                centers,
                audit,
                isFormatOne ? Explanation.NONE : new Explanation(columnChoice(), traits(), burdens()),
                newFlag(),
                isFormatOne ? "" : string(),
                isBeforeThree ? Sections.NONE : sections(assigner.ties().goal()));
    }

    private List<SetupLine> setup() throws IOException, ClassNotFoundException {
        List<SetupLine> lines = new ArrayList<>();
        if (isBeforeThree) {
            for (String line : strings()) {
                lines.add(new SetupLine(Message.of(""), List.of(line.split(", ", -1))));
            }
            return lines;
        }
        for (int left = in.readInt(); left > 0; left--) {
            lines.add(new SetupLine(messages().get(0), strings()));
        }
        return lines;
    }

    private List<Message> messages() throws IOException, ClassNotFoundException {
        if (isBeforeThree) {
            return strings().stream().map(Message::of).toList();
        }
        List<Message> messages = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            Message.Kind kind = Message.Kind.valueOf(string());
            List<Phrase> phrases = new ArrayList<>();
            for (int count = in.readInt(); phrases.size() < count; ) {
                phrases.add(phrase());
            }
            messages.add(new Message(kind, phrases, List.of()));
        }
        return messages;
    }

    private Phrase phrase() throws IOException, ClassNotFoundException {
        List<Change> changes = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            changes.add(new Change(string(), strings()));
        }
        return changes.isEmpty() ? new Phrase.Words(string()) : new Phrase.Remedy(changes);
    }

    private ColumnChoice columnChoice() throws IOException, ClassNotFoundException {
        List<LeftOut> leftOut = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            leftOut.add(new LeftOut(string(), in.readInt(), LeftOut.Reason.valueOf(string())));
        }
        List<ColumnChoice.Doubt> doubts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            doubts.add(new ColumnChoice.Doubt(string(), in.readInt(), string()));
        }
        return new ColumnChoice(leftOut, doubts, string());
    }

    private List<List<Trait>> traits() throws IOException {
        List<List<Trait>> traits = new ArrayList<>();
        for (int clusters = in.readInt(); clusters > 0; clusters--) {
            List<Trait> ofCluster = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                ofCluster.add(new Trait(in.readInt(), in.readDouble(), in.readDouble(), in.readDouble()));
            }
            traits.add(ofCluster);
        }
        return traits;
    }

    private List<GroupBurden> burdens() throws IOException, ClassNotFoundException {
        List<GroupBurden> burdens = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            burdens.add(new GroupBurden(
                    string(),
                    string(),
                    in.readInt(),
                    in.readInt(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble()));
        }
        return burdens;
    }

    /** A flag that format 1 lacks. */
    private boolean newFlag() throws IOException {
        return !isFormatOne && in.readBoolean();
    }

    private OptionalDouble optionalDouble() throws IOException {
        double value = in.readDouble();
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private BigFraction fraction() throws IOException, ClassNotFoundException {
        return new BigFraction(new BigInteger(string()), new BigInteger(string()));
    }

    private String string() throws IOException, ClassNotFoundException {
        return (String) in.readObject();
    }

    private List<String> strings() throws IOException, ClassNotFoundException {
        return List.of((String[]) in.readObject());
    }
}
