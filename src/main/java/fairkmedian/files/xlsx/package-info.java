/** Excel's workbook format, streamed with the JDK's zip and XML classes. */
@NullMarked
package fairkmedian.files.xlsx;

import org.jspecify.annotations.NullMarked;
