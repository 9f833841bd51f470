/** From boundaries and a list of areas to outlines on a page. */
@NullMarked
package graunt.geometry;

import org.jspecify.annotations.NullMarked;
