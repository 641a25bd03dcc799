package fairkmedian.app.cli;

/** One command line's work. {@link Shell} runs it and reports its failure. */
interface Command {
    /** The text of {@code -h}. */
    String help(boolean withSynopsis);

    void run(Arguments arguments, Terminal terminal) throws Exception;
}
