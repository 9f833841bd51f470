/** Maps for a report. */
@NullMarked
package graunt.study.areas.map;

import org.jspecify.annotations.NullMarked;
