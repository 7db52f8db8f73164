/** What SharePoint's page offers a formatter: themes, classes, icons, emoji and fonts. */
@NullMarked
package dev.listwright.look;

import org.jspecify.annotations.NullMarked;
