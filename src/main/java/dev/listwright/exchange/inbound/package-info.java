/** Lists from other programs: CSV, Excel workbooks and SharePoint's exports. */
@NullMarked
package dev.listwright.exchange.inbound;

import org.jspecify.annotations.NullMarked;
