/** An article's Markdown, and the parts of reports that it embeds. */
@NullMarked
package graunt.article;

import org.jspecify.annotations.NullMarked;
