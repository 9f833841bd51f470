/** Pieces of English that notes, reports and pages share. */
@NullMarked
package graunt.text;

import org.jspecify.annotations.NullMarked;
