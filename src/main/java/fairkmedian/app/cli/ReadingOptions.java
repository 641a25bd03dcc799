package fairkmedian.app.cli;

import fairkmedian.files.cells.ReadOptions;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options that say how to read -t and -T, which all the command lines share. */
public final class ReadingOptions {
    private ReadingOptions() {}

    static Help describe(Help help) {
        return help.section("Options for reading a CSV file or a workbook (-t and -T):")
                .option("-no-header", "No line names the columns. They are called column1, column2 and so on.")
                .option("-header-line <number>", "The line that names the columns.\n(default: found)")
                .option("-missing <words>", "More words for a missing value, with commas between them.")
                .option("-sheet <name>", "A workbook's sheet, by name or position.\n(default: the first)")
                .option("-separator <character | tab | blank>", "What is between the cells.\n(default: found)")
                .option("-decimal <point | comma>", "The decimal mark.\n(default: found)")
                .option("-date-order <dmy | mdy | ymd>", "How to read dates such as 01/02/03.\n(default: found)");
    }

    /** From the words of these options, and of {@code -id}. Refuses any other. */
    public static ReadOptions parse(List<String> words) {
        Arguments arguments = new Arguments(words.toArray(new String[0]));
        ReadOptions options = of(arguments);
        arguments.value("id");
        arguments.refuseUnread("Unknown option for reading: ", "Give one such as -no-header, -missing or -sheet.");
        return options;
    }

    /** Takes its own options, and looks at those of the clusterer that bear on reading. */
    static ReadOptions of(Arguments arguments) {
        ReadOptions options = new ReadOptions();
        options.noHeader = arguments.flag("no-header");
        options.headerLine = arguments.wholeNumber("header-line", 1, 0);
        if (options.noHeader && options.headerLine > 0) {
            throw new Refusal("-no-header says that no line names the columns, and -header-line that one does."
                    + " Give one of them.");
        }
        options.missing = words(arguments.value("missing"));
        options.sheet = orEmpty(arguments.value("sheet"));
        options.separator = separator(arguments.value("separator"));
        String decimal = choice("decimal", arguments, List.of("point", "comma"));
        options.decimalMark = decimal.isEmpty() ? ReadOptions.UNSTATED : decimal.equals("point") ? '.' : ',';
        options.dateOrder = choice("date-order", arguments, List.of("dmy", "mdy", "ymd"));
        double slots = Names.numberIn(orEmpty(arguments.peek("num-slots")));
        options.threads = slots >= 1 ? (int) slots : options.threads;
        return options.withText(orEmpty(arguments.peek("id")));
    }

    private static String orEmpty(@Nullable String value) {
        return value == null ? "" : value;
    }

    /** A backslash keeps a comma in its word. */
    private static List<String> words(@Nullable String value) {
        List<String> words = new ArrayList<>();
        if (value != null) {
            for (String word : value.split("(?<!\\\\),", -1)) {
                words.add(word.replace("\\,", ","));
            }
        }
        return words;
    }

    private static char separator(@Nullable String value) {
        if (value == null) {
            return ReadOptions.UNSTATED;
        }
        String mark = switch (Names.fold(value)) {
            case "tab", "\\t" -> "\t";
            case "blank", "blanks", "space" -> String.valueOf(ReadOptions.BLANKS);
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

    private static String choice(String name, Arguments arguments, List<String> choices) {
        String value = arguments.value(name);
        if (value != null && !choices.contains(Names.fold(value))) {
            throw new Refusal(
                    "-" + name + " " + Names.quote(value) + " is unknown. Choose from: " + Names.list(choices) + ".");
        }
        return Names.fold(orEmpty(value));
    }
}
