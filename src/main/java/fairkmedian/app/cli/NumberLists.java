package fairkmedian.app.cli;

import fairkmedian.support.message.Refusal;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Parses the lists of {@code -deltas} and {@code -ks}. The word "none" is the empty list. */
public final class NumberLists {
    private static final int LONGEST_RANGE = 1000;

    private NumberLists() {}

    static double[] deltas(String text) {
        try {
            return Arrays.stream(items(text)).mapToDouble(Double::parseDouble).toArray();
        } catch (NumberFormatException e) {
            throw new Refusal("-deltas takes a list such as 0,0.1,0.2, or none, not '" + text + "'.", e);
        }
    }

    public static int[] ks(String text) {
        try {
            return Arrays.stream(items(text)).flatMapToInt(NumberLists::range).toArray();
        } catch (NumberFormatException e) {
            throw new Refusal("-ks takes a list such as 2-6,8,10, or none, not '" + text + "'.", e);
        }
    }

    private static String[] items(String text) {
        return text.strip().equals("none") ? new String[0] : text.split(",", -1);
    }

    private static IntStream range(String item) {
        int dash = item.indexOf('-');
        int first = Integer.parseInt((dash < 0 ? item : item.substring(0, dash)).strip());
        int last = Integer.parseInt(item.substring(dash + 1).strip());
        if (last < first || last - first > LONGEST_RANGE) {
            throw new NumberFormatException(item);
        }
        return IntStream.rangeClosed(first, last);
    }
}
