/** The default method: local search over centers under the fair objective. */
@NullMarked
package fairkmedian.method.search;

import org.jspecify.annotations.NullMarked;
