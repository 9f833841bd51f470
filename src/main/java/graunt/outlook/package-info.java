/**
 * The one way from a population and a forecaster to figures that may be quoted: {@link History},
 * then {@link Outlook}, whose figures pass the {@link Gate} and come out as {@link Quote}s.
 */
@NullMarked
package graunt.outlook;

import org.jspecify.annotations.NullMarked;
