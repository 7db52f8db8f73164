/** SharePoint's XML for columns, views and queries, in both directions. */
@NullMarked
package dev.listwright.exchange.caml;

import org.jspecify.annotations.NullMarked;
