package fairkmedian.weka.options;

import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weka.core.Option;

/** Reads options from left to right. Weka's own lookup would take a value such as "-N" or "--" for an option. */
public final class OptionScanner {
    /**
     * The flag that leaves the check of the values to the build. Only {@code getOptions} writes it, so help omits it.
     */
    static final String UNCHECKED = "-unchecked";

    private final Map<String, String> given = new HashMap<>();

    /** Refuses an option that is unknown, repeated or without its value. Skips the entries that Weka has blanked. */
    public OptionScanner(String[] options, List<Option> known) {
        Map<String, Option> byName = new HashMap<>();
        for (Option option : known) {
            byName.put("-" + option.name(), option);
        }
        byName.put(UNCHECKED, new Option("", UNCHECKED.substring(1), 0, UNCHECKED));
        int next = 0;
        while (next < options.length) {
            String name = options[next++];
            if (name.isEmpty() || name.equals("--")) {
                continue;
            }
            Option option = byName.get(name);
            if (option == null) {
                throw unknown(name, known);
            }
            boolean takesValue = option.numArguments() > 0;
            if (takesValue && next == options.length) {
                throw new Refusal(name + " needs a value: " + option.synopsis() + ".");
            }
            if (given.put(name, takesValue ? options[next++] : "") != null) {
                throw new Refusal(
                        name + " is given twice. Give it once; several attributes or bounds go into one value,"
                                + " separated by commas.");
            }
        }
    }

    public boolean has(String name) {
        return given.containsKey(name);
    }

    public String text(String name, String fallback) {
        return given.getOrDefault(name, fallback);
    }

    public int integer(String name, int fallback) {
        String text = given.get(name);
        try {
            return text == null ? fallback : Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw new Refusal(
                    name + " needs a whole number of at most nine digits, but got " + Names.quote(text(name, "")) + ".",
                    e);
        }
    }

    /** A decimal that is no share of anything. */
    public double quantity(String name, double fallback) {
        if (text(name, "").contains("%")) {
            throw new Refusal(name + " needs a number such as 40, and no percentage, but got "
                    + Names.quote(text(name, "")) + ".");
        }
        return number(name, fallback);
    }

    /** A decimal, or a percentage. */
    public double number(String name, double fallback) {
        String text = given.get(name);
        if (text == null) {
            return fallback;
        }
        String digits = text.strip();
        if (has(UNCHECKED) && List.of("NaN", "Infinity", "-Infinity").contains(digits)) {
            return Double.parseDouble(digits);
        }
        try {
            return digits.endsWith("%")
                    ? new BigDecimal(digits.substring(0, digits.length() - 1))
                            .scaleByPowerOfTen(-2)
                            .doubleValue()
                    : new BigDecimal(digits).doubleValue();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new Refusal(
                    name + " needs a number such as 0.2, with a decimal point, but got " + Names.quote(text) + ".", e);
        }
    }

    private static Refusal unknown(String name, List<Option> known) {
        StringBuilder names = new StringBuilder();
        for (Option option : known) {
            names.append(" -").append(option.name());
        }
        return new Refusal((name.startsWith("-") ? "Unknown option " : "Stray value ") + Names.quote(name)
                + ". Put quotes around a value that holds spaces. The clusterer's options are:" + names + ".");
    }
}
