package fairkmedian.weka.data.groups;

import fairkmedian.support.text.Names;

/**
 * A group as messages name it.
 *
 * @param qualified whether options must name the attribute as well as the label
 */
public record GroupName(String attribute, String label, boolean qualified) {
    /** The group in a sentence. */
    public String inWords() {
        return "group " + Names.quote(label) + " of " + Names.quote(Names.trim(attribute));
    }

    /** The group in the value of {@code -alpha} or {@code -beta}. */
    String inOptions() {
        return (qualified ? Names.trim(attribute) + ":" : "") + label;
    }
}
