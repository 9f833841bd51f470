/** The study of deaths from heat and cold. */
@NullMarked
package graunt.study.heat;

import org.jspecify.annotations.NullMarked;
