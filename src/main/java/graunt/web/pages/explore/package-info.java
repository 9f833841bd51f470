/** Any table of a stored report as a chart and as rows, by the choices in an address. */
@NullMarked
package graunt.web.pages.explore;

import org.jspecify.annotations.NullMarked;
