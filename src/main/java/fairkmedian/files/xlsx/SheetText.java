package fairkmedian.files.xlsx;

import java.util.List;

/**
 * A sheet as CSV in UTF-8, with one record for each of its rows. Text is in quotes, and numbers and dates are not.
 *
 * @param width the cells of the longest row; the others lack their empty cells at the end
 * @param notes what a user who sees the sheet might not expect
 */
public record SheetText(byte[] csv, int width, List<String> notes) {}
