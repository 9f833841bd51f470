/** Clusters of areas, and whether modelling them apart helps. */
@NullMarked
package graunt.study.areaclusters;

import org.jspecify.annotations.NullMarked;
