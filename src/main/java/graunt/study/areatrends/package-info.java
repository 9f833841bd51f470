/** Lee-Carter with area in place of age. */
@NullMarked
package graunt.study.areatrends;

import org.jspecify.annotations.NullMarked;
