package fairkmedian.options;

import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import java.util.ArrayList;
import java.util.List;

/**
 * The table of what a user may say about a CSV file or a workbook, where its reader would otherwise guess or refuse.
 *
 * @param given may also hold the clusterer's options, of which the ID column and the threads bear on reading
 */
public record ReadOptions(Settings given) {
    /** The separator that stands for any run of spaces and tabs. */
    public static final char BLANKS = ' ';

    /** A separator or a decimal mark that the reader is to find. */
    public static final char UNSTATED = 0;

    private static final List<Option<?>> ALL = new ArrayList<>();

    public static final Option<Boolean> NO_HEADER =
            listed(Option.flag("-no-header", "No line names the columns. They are called column1, column2 and so on."));
    public static final Option<Integer> HEADER_LINE =
            listed(Option.whole("-header-line <number>", 0, "The line that names the columns.")
                    .within(1, Integer.MAX_VALUE, "takes a whole number from 1")
                    .byDefault("found"));
    public static final Option<String> MISSING = listed(Options.MISSING);
    public static final Option<String> SHEET =
            listed(Option.text("-sheet <name>", "A workbook's sheet, by name or position.")
                    .byDefault("the first"));
    public static final Option<String> SEPARATOR =
            listed(Option.text("-separator <character|tab|blank>", "What is between the cells.")
                    .byDefault("found"));
    public static final Option<String> DECIMAL =
            listed(Option.choice("-decimal", List.of("point", "comma"), "", "The decimal mark.")
                    .byDefault("found"));
    public static final Option<String> DATE_ORDER =
            listed(Option.choice("-date-order", List.of("dmy", "mdy", "ymd"), "", "How to read dates such as 01/02/03.")
                    .byDefault("found"));

    public static final Option<Boolean> KEEP_ALL_ROWS = listed(Option.flag(
            "-keep-all-rows",
            "Take every line below the names for a row, even one that looks like totals, a footnote or more names."));

    /** Refuses what is wrong whatever the file. */
    public ReadOptions {
        given.checkRanges(ALL);
        separatorOf(given.get(SEPARATOR));
        if (given.has(NO_HEADER) && given.has(HEADER_LINE)) {
            throw new Refusal("-no-header says that no line names the columns, and -header-line that one does. Give one"
                    + " of them.");
        }
    }

    /** Says nothing. */
    public ReadOptions() {
        this(new Settings());
    }

    /** From the words of these options, and of {@code -id}. Refuses any other. */
    public static ReadOptions parse(List<String> words) {
        List<Option<?>> known = new ArrayList<>(ALL);
        known.add(Options.ID);
        return new ReadOptions(OptionParser.parse(words, known, "Give one such as -no-header, -missing or -sheet."));
    }

    public static List<Option<?>> all() {
        return List.copyOf(ALL);
    }

    private static <T> Option<T> listed(Option<T> option) {
        ALL.add(option);
        return option;
    }

    public <T> T get(Option<T> option) {
        return given.get(option);
    }

    public int threads() {
        return given.threads();
    }

    /** A backslash keeps a comma in its word. */
    public List<String> missingWords() {
        List<String> words = new ArrayList<>();
        for (String word : get(MISSING).isEmpty() ? new String[0] : get(MISSING).split("(?<!\\\\),", -1)) {
            words.add(word.replace("\\,", ","));
        }
        return words;
    }

    public char decimalMark() {
        return get(DECIMAL).isEmpty() ? UNSTATED : get(DECIMAL).equals("point") ? '.' : ',';
    }

    public char separator() {
        return separatorOf(get(SEPARATOR));
    }

    private static char separatorOf(String value) {
        if (value.isEmpty()) {
            return UNSTATED;
        }
        String mark = switch (Names.fold(value)) {
            case "tab", "\\t" -> "\t";
            case "blank", "blanks", "space" -> String.valueOf(BLANKS);
            case "comma" -> ",";
            case "semicolon" -> ";";
            default -> value;
        };
        if (mark.length() != 1 || Character.isLetterOrDigit(mark.charAt(0)) || "\"'.-\r\n".contains(mark)) {
            throw new Refusal(
                    "-separator takes tab, blank or one character such as ';', but got " + Names.quote(value) + ".");
        }
        return mark.charAt(0);
    }
}
