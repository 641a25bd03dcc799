package fairkmedian.options;

import fairkmedian.support.message.Change;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Paragraphs;
import java.util.List;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;

/**
 * One line of a table of options: all that parsing, the help, the saved form and the tab need to know of an option.
 *
 * @param <T> its value
 */
public final class Option<T> {
    private static final int HELP_WIDTH = 72;

    private final String flag;
    private final String placeholder;
    private final Syntax syntax;
    private final T fallback;
    private final String help;

    // Set while the table is made, and never after.
    private String fallbackInWords = "";
    private String label = "";
    private List<String> choices = List.of();
    private double least = Double.NEGATIVE_INFINITY;
    private double most = Double.POSITIVE_INFINITY;
    private String demand = "";
    private boolean isAlwaysWritten;

    private Option(String synopsis, Syntax syntax, T fallback, String help) {
        String[] words = synopsis.split(" ", 2);
        flag = words[0];
        placeholder = words.length == 1 ? "" : words[1];
        this.syntax = syntax;
        this.fallback = fallback;
        this.help = help;
    }

    static Option<Boolean> flag(String flag, String help) {
        return new Option<>(flag, Syntax.FLAG, false, help);
    }

    /** Empty text stands for the default. */
    static Option<String> text(String synopsis, String help) {
        return new Option<>(synopsis, Syntax.TEXT, "", help);
    }

    static Option<String> choice(String flag, List<String> choices, String fallback, String help) {
        Option<String> option =
                new Option<>(flag + " <" + String.join("|", choices) + ">", Syntax.CHOICE, fallback, help);
        option.choices = choices;
        return option;
    }

    static Option<Integer> whole(String synopsis, int fallback, String help) {
        return new Option<>(synopsis, Syntax.WHOLE, fallback, help);
    }

    static Option<Double> factor(String synopsis, double fallback, String help) {
        return new Option<>(synopsis, Syntax.FACTOR, fallback, help);
    }

    /** A number of rows or people, where 0 is no limit. */
    static Option<Double> size(String synopsis, String help) {
        return new Option<>(synopsis, Syntax.SIZE, 0.0, help)
                .within(0, Double.MAX_VALUE, "must be a number of rows, or with -weights of people");
    }

    static Option<DistanceFunction> distance(String synopsis, String help) {
        return new Option<>(synopsis, Syntax.DISTANCE, new EuclideanDistance(), help);
    }

    /** An option of some other clusterer, whose value is only passed on. */
    public static Option<?> foreign(weka.core.Option option) {
        String flag = "-" + option.name();
        String help = option.description().strip().replaceAll("\\s+", " ");
        return option.numArguments() == 0 ? flag(flag, help) : text(flag + " <value>", help);
    }

    /** The demand follows the flag in the refusal of a value outside the range. */
    Option<T> within(double newLeast, double newMost, String newDemand) {
        least = newLeast;
        most = newMost;
        demand = newDemand;
        return this;
    }

    /** How the help names the default, where its value would say nothing. */
    Option<T> byDefault(String words) {
        fallbackInWords = words;
        return this;
    }

    /** The name of its field on the Fairness tab. */
    Option<T> labelled(String newLabel) {
        label = newLabel;
        return this;
    }

    /** Weka shows it in the scheme's line even at its default. */
    Option<T> alwaysWritten() {
        isAlwaysWritten = true;
        return this;
    }

    public String flag() {
        return flag;
    }

    public String help() {
        return help;
    }

    /** Empty if it has no field of its own. */
    public String label() {
        return label;
    }

    /** Empty unless its value is one of a few words. */
    public List<String> choices() {
        return choices;
    }

    public boolean takesValue() {
        return syntax != Syntax.FLAG;
    }

    public Change setTo(T value) {
        return new Change(flag, takesValue() ? List.of(flag, syntax.spell(value)) : List.of(flag));
    }

    public Change leftOut() {
        return new Change(flag, List.of());
    }

    /** As Weka lists it in a help. */
    public weka.core.Option forWeka() {
        String shown = fallbackInWords.isEmpty() && takesValue() ? syntax.spell(fallback) : fallbackInWords;
        return new weka.core.Option(
                Paragraphs.wrap(help, "\t", "\t", HELP_WIDTH) + (shown.isEmpty() ? "" : "\n\t(default: " + shown + ")"),
                flag.substring(1),
                takesValue() ? 1 : 0,
                (flag + " " + placeholder).strip());
    }

    T fallback() {
        return fallback;
    }

    Object parse(String text) {
        Object value = syntax.parse(flag, text);
        if (syntax == Syntax.CHOICE && !choices.contains(value)) {
            throw new Refusal(Message.of(
                    Message.Kind.UNKNOWN_OPTION,
                    flag + " " + Names.quote(text) + " is unknown. Choose from: " + Names.list(choices) + "."));
        }
        return value;
    }

    /** None where the default goes without saying. */
    List<String> wordsFor(T value) {
        return isAlwaysWritten || !value.equals(fallback) ? setTo(value).words() : List.of();
    }

    void check(Object value) {
        if (value instanceof Number number && !(number.doubleValue() >= least && number.doubleValue() <= most)) {
            throw new Refusal(flag + " " + demand + ", but is " + value + ".");
        }
    }
}
