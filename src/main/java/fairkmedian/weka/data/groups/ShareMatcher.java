package fairkmedian.weka.data.groups;

import fairkmedian.options.Shares;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import weka.core.Attribute;
import weka.core.Instances;

/** Matches the values of {@code -alpha} or {@code -beta} to groups, which are numbered through the attributes. */
final class ShareMatcher {
    private static final int UNUSED = -1;

    private final List<Label> declared = new ArrayList<>();
    private final int groupCount;
    private final boolean qualifies;

    /** A label in the header, and its group or {@link #UNUSED}. */
    private record Label(String attribute, String text, int group) {}

    ShareMatcher(Instances header, List<Column> columns) {
        int first = 0;
        for (Column column : columns) {
            Attribute attribute = header.attribute(column.position());
            boolean isDeclared = column.kind() == Column.Kind.NOMINAL;
            int count = isDeclared ? attribute.numValues() : column.labels().size();
            for (int value = 0; value < count; value++) {
                int code = isDeclared ? column.declaredCodes()[value] : value;
                String text =
                        isDeclared ? attribute.value(value) : column.labels().get(value);
                declared.add(new Label(column.name(), text, code == column.unknownCode() ? UNUSED : first + code));
            }
            first += column.labels().size();
        }
        groupCount = first;
        qualifies = columns.size() > 1;
    }

    /**
     * The share of each group that is given one.
     *
     * @param areLower whether the shares are lower bounds, which a label without rows cannot meet
     */
    Map<Integer, BigFraction> match(Shares shares, boolean areLower) {
        Map<Integer, BigFraction> byGroup = new HashMap<>();
        List<BigFraction> values = shares.values();
        if (values.isEmpty()) {
            return byGroup;
        }
        if (!shares.labels().isEmpty()) {
            for (int i = 0; i < values.size(); i++) {
                put(byGroup, find(shares.option(), shares.labels().get(i)), values.get(i), shares.option(), areLower);
            }
        } else if (values.size() > 1 && values.size() == declared.size()) {
            for (int i = 0; i < values.size(); i++) {
                put(byGroup, declared.get(i), values.get(i), shares.option(), areLower);
            }
        } else if (values.size() == 1 || values.size() == groupCount) {
            for (int group = 0; group < groupCount; group++) {
                byGroup.put(group, values.get(values.size() == 1 ? 0 : group));
            }
        } else {
            throw new Refusal(shares.option() + " has " + values.size() + " values for " + declared.size()
                    + " labels. Give one value for all, or one for each of these in order: " + choices() + ".");
        }
        return byGroup;
    }

    private void put(
            Map<Integer, BigFraction> byGroup, Label label, BigFraction value, String option, boolean isLower) {
        if (label.group() == UNUSED) {
            if (isLower && value.getNumerator().signum() > 0) {
                throw new Refusal(option + " asks for a share of " + Names.quote(name(label))
                        + ", but no row has that label. Set its lower bound to 0, or leave it out.");
            }
            return;
        }
        BigFraction earlier = byGroup.put(label.group(), value);
        if (earlier != null && !earlier.equals(value)) {
            throw new Refusal(option + " gives the group " + Names.quote(name(label)) + " two different values. Keep"
                    + " one. Labels that differ only in case or surrounding space are one group.");
        }
    }

    private Label find(String option, String name) {
        List<Label> found = new ArrayList<>();
        for (Label label : declared) {
            if (isCalled(label, name)
                    && (found.isEmpty() || !found.get(0).attribute().equals(label.attribute()))) {
                found.add(label);
            }
        }
        if (found.isEmpty()) {
            throw new Refusal(option + " names the unknown label " + Names.quote(Names.trim(name))
                    + ". The labels are: " + choices() + ".");
        }
        if (found.size() > 1) {
            throw new Refusal(option + " names the label " + Names.quote(Names.trim(name))
                    + ", which several protected attributes have. Write " + Names.quote(name(found.get(0))) + " or "
                    + Names.quote(name(found.get(1))) + ".");
        }
        return found.get(0);
    }

    private static boolean isCalled(Label label, String name) {
        String text = Names.fold(label.text());
        for (int colon = name.indexOf(':'); colon >= 0; colon = name.indexOf(':', colon + 1)) {
            if (Names.fold(name.substring(0, colon)).equals(Names.fold(label.attribute()))
                    && Names.fold(name.substring(colon + 1)).equals(text)) {
                return true;
            }
        }
        return Names.fold(name).equals(text);
    }

    private String name(Label label) {
        return (qualifies ? Names.trim(label.attribute()) + ":" : "") + Names.trim(label.text());
    }

    private String choices() {
        List<String> names = new ArrayList<>();
        for (Label label : declared) {
            names.add(name(label));
        }
        return Names.list(names);
    }
}
