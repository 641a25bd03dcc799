package fairkmedian.app.cli;

import java.util.Collections;
import java.util.Enumeration;
import weka.core.Option;

/** Lays out help as Weka does: each option on one line, and its description indented below. */
final class Help {
    private final StringBuilder text = new StringBuilder();

    Help section(String title) {
        text.append(text.length() == 0 ? "" : "\n").append(title).append("\n\n");
        return this;
    }

    Help option(String synopsis, String description) {
        text.append(synopsis).append('\n');
        for (String line : description.strip().split("\n", -1)) {
            text.append('\t').append(line.strip()).append('\n');
        }
        return this;
    }

    Help options(Enumeration<Option> options) {
        for (Option option : Collections.list(options)) {
            option(option.synopsis(), option.description());
        }
        return this;
    }

    Help paragraph(String paragraph) {
        text.append(paragraph).append('\n');
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
