package fairkmedian.weka.data.features;

import fairkmedian.support.text.Names;

/** A column that is neither protected nor a feature. */
public record LeftOut(String name, int position, Reason reason) {
    /** Why. Saved models hold these names. */
    public enum Reason {
        ID("the ID"),
        WEIGHTS("the weights"),
        COUNTS("counts of a group"),
        RULE("states a rule"),
        SHAPE("the shape"),
        NOT_A_PLACE("not in -geo"),
        BY_TABLE("-distances"),
        CLASS("class"),
        IGNORED("-ignore"),
        NOT_CHOSEN("not in -features"),
        OUT_OF_RANGE("not in the distance's range"),
        STRING("string"),
        RELATIONAL("relational"),
        ALL_MISSING("all missing"),
        CONSTANT("constant"),
        NAMES_ROWS("names the rows"),
        RECODES_PROTECTED("recodes a protected attribute"),
        DATE("date"),
        CODE("a code");

        private final String words;

        Reason(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }

        /** Whether this is one of the guesses that {@code -features} overrules. */
        public boolean isByDefault() {
            return this == NAMES_ROWS || this == RECODES_PROTECTED || this == DATE || this == CODE;
        }
    }

    @Override
    public String toString() {
        return Names.trim(name) + " (" + reason.words() + ")";
    }
}
