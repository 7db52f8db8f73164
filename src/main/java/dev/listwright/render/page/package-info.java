/** The HTML page of a list, in each of SharePoint's layouts. All text from formatters and lists is escaped here. */
@NullMarked
package dev.listwright.render.page;

import org.jspecify.annotations.NullMarked;
