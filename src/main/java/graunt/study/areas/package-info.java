/** The studies of areas, under the names of their first release. */
@NullMarked
package graunt.study.areas;

import org.jspecify.annotations.NullMarked;
