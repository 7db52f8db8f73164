/** The state that all panes share, and the workers that derive everything else from it. */
@NullMarked
package dev.listwright.ui.model;

import org.jspecify.annotations.NullMarked;
