/** Candidate centers, and tables of distances to them, matched by their IDs. */
@NullMarked
package fairkmedian.weka.data.sites;

import org.jspecify.annotations.NullMarked;
