/** What leaves Listwright: JSON that SharePoint accepts, scripts that apply it, and the list as CSV. */
@NullMarked
package dev.listwright.exchange.outbound;

import org.jspecify.annotations.NullMarked;
