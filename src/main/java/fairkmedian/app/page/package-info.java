/** Results as HTML: the tables of the Clusters page, and the report in one file. */
@NullMarked
package fairkmedian.app.page;

import org.jspecify.annotations.NullMarked;
