/** Tailwind, Bootstrap and the icon fonts, applied from bundled tables in the place of their addresses on the web. */
@NullMarked
package dev.listwright.convert.framework;

import org.jspecify.annotations.NullMarked;
