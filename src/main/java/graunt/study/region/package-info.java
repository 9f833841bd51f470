/** What the studies of areas share: the form's part, the maps, and the gaps in the data. */
@NullMarked
package graunt.study.region;

import org.jspecify.annotations.NullMarked;
