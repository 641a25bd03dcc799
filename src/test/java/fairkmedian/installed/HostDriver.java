package fairkmedian.installed;

/** Another program, which runs a Weka command from its own code and carries on. */
final class HostDriver {
    static final int SURVIVED = 42;

    private HostDriver() {}

    public static void main(String[] command) {
        weka.Run.main(command);
        System.exit(SURVIVED);
    }
}
