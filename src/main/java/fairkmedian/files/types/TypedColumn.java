package fairkmedian.files.types;

import weka.core.Attribute;

/**
 * A column of a {@link CellGrid} with its type.
 *
 * @param valueOfCode the attribute's value for each code; empty if the grid holds the values themselves
 */
record TypedColumn(Attribute attribute, double[] valueOfCode) {
    double valueOf(double cell) {
        return valueOfCode.length == 0 ? cell : valueOfCode[(int) cell];
    }
}
