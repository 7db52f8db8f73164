package dev.listwright.convert.css;

import dev.listwright.convert.source.SourceLine;
import java.util.List;

/**
 * A selector list with its declarations.
 *
 * @param layer the rank of its {@code @layer}; rules outside any layer have the highest
 */
record CssRule(String selectors, int layer, List<Declaration> declarations, SourceLine origin) {

    /** A property and its value as written. */
    record Declaration(String name, String value, boolean important, SourceLine origin) {}
}
