package fairkmedian.app.gui;

import fairkmedian.options.Option;
import fairkmedian.support.message.Change;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.JComponent;

/** An option that takes any number of columns, which are ticked in a list. */
final class ColumnsField implements Field {
    private static final int SHOWN_LINES = 3;

    private final Option<String> option;
    private final String label;
    private final Function<Offer, List<String>> source;
    private final Listener listener;
    private final Checklist list;
    private final JComponent panel;
    private final Set<String> ticked = new LinkedHashSet<>();
    private List<String> offered = List.of();

    ColumnsField(Option<String> option, String label, Function<Offer, List<String>> source, Listener listener) {
        this.option = option;
        this.label = label;
        this.source = source;
        this.listener = listener;
        list = new Checklist(label, SHOWN_LINES, this::toggle);
        panel = list.underItsTitle(option.help());
    }

    private void toggle(Checklist.Line line) {
        if (!ticked.remove(line.name())) {
            ticked.add(line.name());
        }
        display();
    }

    private void display() {
        list.display(
                IntStream.range(0, offered.size())
                        .mapToObj(line -> new Checklist.Line(
                                line, offered.get(line), "", ticked.contains(offered.get(line)), true))
                        .toList(),
                String.join(", ", ticked));
        listener.onChange().run();
    }

    @Override
    public void offer(Offer columns) {
        if (!source.apply(columns).equals(offered)) {
            offered = source.apply(columns);
            ticked.retainAll(offered);
            display();
        }
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public List<String> words() {
        return Field.wordsOf(option, String.join(",", ticked));
    }

    @Override
    public Optional<String> labelOf(String flag) {
        return Optional.of(label).filter(own -> option.flag().equals(flag));
    }

    @Override
    public boolean apply(Change change) {
        if (option.flag().equals(change.flag())) {
            ticked.clear();
            ticked.addAll(
                    change.value().isEmpty()
                            ? List.of()
                            : List.of(change.value().split(",", -1)));
            display();
        }
        return option.flag().equals(change.flag());
    }
}
