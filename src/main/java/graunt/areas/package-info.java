/**
 * Many areas at once: their gaps filled, their rates, Lee-Carter across them, and their clusters.
 */
@NullMarked
package graunt.areas;

import org.jspecify.annotations.NullMarked;
