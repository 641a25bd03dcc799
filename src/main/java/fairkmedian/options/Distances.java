package fairkmedian.options;

import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import weka.core.ChebyshevDistance;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;
import weka.core.ManhattanDistance;
import weka.core.MinkowskiDistance;
import weka.core.NormalizableDistance;
import weka.core.Range;
import weka.core.SerializedObject;
import weka.core.Utils;

/** Parses, describes and copies Weka's distance functions, and recognises the four that have array kernels. */
public final class Distances {
    /** Beyond this, sums and squares of distances lose all meaning or overflow. */
    public static final double LONGEST = 1e30;

    private Distances() {}

    /** A function from its class name and options, as {@code -A} takes them. */
    public static DistanceFunction parse(String specification) {
        try {
            String[] options = Utils.splitOptions(specification);
            if (options.length == 0) {
                throw new IllegalArgumentException("it is empty");
            }
            String className = options[0];
            options[0] = "";
            // Utils.forName scans the class path, which takes longer than a small build.
            Optional<DistanceFunction> stock = stock(className);
            if (stock.isEmpty()) {
                return (DistanceFunction) Utils.forName(DistanceFunction.class, className, options);
            }
            int range = Arrays.asList(options).indexOf("-R");
            // Weka would read an empty range as "first-last", and refuse the bare -R that format 1 holds for it.
            boolean isEmptyRange = range >= 0
                    && (range + 1 == options.length || options[range + 1].isEmpty() || options[range + 1].equals("-V"));
            if (isEmptyRange) {
                options[range] = "";
            }
            stock.get().setOptions(options);
            if (isEmptyRange) {
                stock.get().setAttributeIndices("");
            }
            Utils.checkForRemainingOptions(options);
            return stock.get();
        } catch (Exception e) {
            throw new Refusal(
                    "-A " + Names.quote(specification) + " is not a usable distance function ("
                            + Names.trim(String.valueOf(e.getMessage())).replace('\n', ' ')
                            + "). Give a class and its options, as in -A \"weka.core.ManhattanDistance -R 1-3\".",
                    e);
        }
    }

    /** The inverse of {@link #parse}. */
    public static String describe(DistanceFunction function) {
        return (function.getClass().getName() + " " + joined(function.getOptions())).strip();
    }

    /** Weka's own joining drops an empty value, which leaves the option before it without one. */
    private static String joined(String[] options) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < options.length; i++) {
            boolean isEmptyRange = options[i].isEmpty() && i > 0 && options[i - 1].equals("-R");
            String word = isEmptyRange ? "\"\"" : Utils.joinOptions(new String[] {options[i]});
            text.append(word.isEmpty() ? "" : " ").append(word);
        }
        return text.toString().strip();
    }

    /** The order of the norm that the function computes, if it is exactly one of Weka's four and not a subclass. */
    public static OptionalDouble order(DistanceFunction function) {
        if (function.getClass() == EuclideanDistance.class) {
            return OptionalDouble.of(2);
        }
        if (function.getClass() == ManhattanDistance.class) {
            return OptionalDouble.of(1);
        }
        if (function.getClass() == ChebyshevDistance.class) {
            return OptionalDouble.of(Double.POSITIVE_INFINITY);
        }
        return function.getClass() == MinkowskiDistance.class
                ? OptionalDouble.of(((MinkowskiDistance) function).getOrder())
                : OptionalDouble.empty();
    }

    /** Whether numbers are scaled to [0, 1] here. Any other function than Weka's four scales them itself, or not. */
    public static boolean scales(DistanceFunction function) {
        return order(function).isPresent() && !((NormalizableDistance) function).getDontNormalize();
    }

    /** Per attribute, whether the function's {@code -R} and {@code -V} select it. */
    public static boolean[] selection(DistanceFunction function, int attributes) {
        String ranges = function.getAttributeIndices();
        boolean unset = ranges == null || (ranges.isEmpty() && order(function).isEmpty());
        Range range = new Range(unset ? "first-last" : ranges);
        range.setInvert(!unset && function.getInvertSelection());
        try {
            range.setUpper(attributes - 1);
        } catch (IllegalArgumentException e) {
            throw new Refusal(
                    "The distance's range -R " + Names.quote(String.valueOf(ranges)) + " does not fit the data's "
                            + attributes + " attributes. Use positions from 1 to " + attributes
                            + ", as in -R 1-3,5. Columns removed by -c or ignored in the Explorer do not count.",
                    e);
        }
        boolean[] selected = new boolean[attributes];
        for (int position = 0; position < attributes; position++) {
            selected[position] = range.isInRange(position);
        }
        return selected;
    }

    /** A copy, so that a build never changes the user's object. */
    public static DistanceFunction copy(DistanceFunction function) {
        try {
            if (function instanceof Serializable) {
                return (DistanceFunction) new SerializedObject(function).getObject();
            }
            DistanceFunction copy = function.getClass().getConstructor().newInstance();
            copy.setOptions(function.getOptions());
            return copy;
        } catch (Exception e) {
            throw new Refusal(
                    "The distance function " + function.getClass().getName() + " cannot be copied (" + e
                            + "). Make it Serializable.",
                    e);
        }
    }

    private static Optional<DistanceFunction> stock(String className) {
        return switch (className) {
            case "weka.core.EuclideanDistance" -> Optional.of(new EuclideanDistance());
            case "weka.core.ManhattanDistance" -> Optional.of(new ManhattanDistance());
            case "weka.core.ChebyshevDistance" -> Optional.of(new ChebyshevDistance());
            case "weka.core.MinkowskiDistance" -> Optional.of(new MinkowskiDistance());
            default -> Optional.empty();
        };
    }
}
