package fairkmedian.app.gui;

import fairkmedian.options.Option;
import fairkmedian.support.message.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;

/**
 * An option whose value is picked from a list, or is several picks with commas between them. Nothing is the default.
 */
final class ChoiceField implements Field {
    private final Option<String> option;
    private final List<String> names;
    private final Function<Offer, List<String>> source;
    private final JPanel panel = Widgets.stack();
    private final List<JComboBox<String>> boxes = new ArrayList<>();
    private List<String> offered = List.of();

    /** It has a list for each name. */
    ChoiceField(Option<String> option, Function<Offer, List<String>> source, Listener listener, String... names) {
        this.option = option;
        this.source = source;
        this.names = names.length == 0 ? List.of(option.label()) : List.of(names);
        for (String name : this.names) {
            JComboBox<String> box = Widgets.comboBox();
            box.addItem("");
            box.addActionListener(event -> listener.onChange().run());
            boxes.add(box);
            Widgets.addBelow(panel, Widgets.line(name, box, option.help()));
        }
    }

    /** A pick that is no longer on offer is dropped. */
    @Override
    public void offer(Offer columns) {
        List<String> choices = source.apply(columns);
        if (choices.equals(offered)) {
            return;
        }
        offered = List.copyOf(choices);
        for (JComboBox<String> box : boxes) {
            String earlier = pickOf(box);
            box.setModel(new DefaultComboBoxModel<>(
                    Stream.concat(Stream.of(""), choices.stream()).toArray(String[]::new)));
            box.setSelectedIndex(choices.indexOf(earlier) + 1);
        }
    }

    /** Empty if nothing is picked. */
    String value() {
        List<String> picks = boxes.stream().map(ChoiceField::pickOf).toList();
        return picks.stream().allMatch(String::isEmpty) ? "" : String.join(",", picks);
    }

    private static String pickOf(JComboBox<String> box) {
        return Objects.toString(box.getSelectedItem(), "");
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public List<String> words() {
        return Field.wordsOf(option, value());
    }

    @Override
    public Optional<String> labelOf(String flag) {
        return Optional.of(String.join(", ", names))
                .filter(label -> option.flag().equals(flag));
    }

    @Override
    public boolean apply(Change change) {
        String[] picks = change.value().split(",", boxes.size());
        for (int i = 0; option.flag().equals(change.flag()) && i < boxes.size(); i++) {
            // Through the model, which unlike the box also takes a spelling that is not on offer.
            boxes.get(i).getModel().setSelectedItem(i < picks.length ? picks[i] : "");
        }
        return option.flag().equals(change.flag());
    }
}
