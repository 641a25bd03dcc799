package fairkmedian.files.cells;

import fairkmedian.support.text.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The cells that stand for a missing value. */
public final class MissingWords {
    /** Among labels these words may be meant (NA is Namibia), so they are missing only among numbers and dates. */
    private static final Set<String> AMONG_NUMBERS =
            Set.of("na", "n/a", "#n/a", "nan", "nat", "null", "none", "-", ".", "*");

    private static final int LONGEST_AMONG_NUMBERS = 4;

    private final Set<String> words = new HashSet<>();

    /** A word such as -99 also stands for -99.0. The other words are NaN here, which equals nothing. */
    private final double[] numbers;

    public MissingWords(List<String> stated) {
        numbers = new double[stated.size()];
        for (int i = 0; i < numbers.length; i++) {
            words.add(Names.fold(stated.get(i)));
            numbers[i] = Names.numberIn(stated.get(i));
        }
    }

    public boolean amongLabels(String cell) {
        return cell.isEmpty() || cell.equals("?") || (!words.isEmpty() && words.contains(Names.fold(cell)));
    }

    public boolean amongNumbers(String cell) {
        return amongLabels(cell)
                || (cell.length() <= LONGEST_AMONG_NUMBERS && AMONG_NUMBERS.contains(cell.toLowerCase(Locale.ROOT)));
    }

    /** The value, or NaN if it stands for a missing one. */
    public double filter(double value) {
        for (double number : numbers) {
            if (value == number) {
                return Double.NaN;
            }
        }
        return value;
    }
}
