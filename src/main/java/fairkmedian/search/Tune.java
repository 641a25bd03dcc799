package fairkmedian.search;

/** Settings under trial. */
final class Tune {
    private static final long START = System.nanoTime();

    private Tune() {}

    static double get(String name, double value) {
        String text = System.getProperty(name);
        return text == null ? value : Double.parseDouble(text);
    }

    static void log(String text) {
        if (Boolean.getBoolean("log")) {
            System.err.println((System.nanoTime() - START) / 1000000 + " " + text);
        }
    }
}
