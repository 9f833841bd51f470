/** Actual against expected deaths, and a survival model. */
@NullMarked
package graunt.experience;

import org.jspecify.annotations.NullMarked;
