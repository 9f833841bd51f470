/** The distributed-lag model of daily deaths and temperature. */
@NullMarked
package graunt.heat;

import org.jspecify.annotations.NullMarked;
