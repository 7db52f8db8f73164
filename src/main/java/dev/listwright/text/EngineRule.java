package dev.listwright.text;

import java.util.Locale;

/**
 * The lint rules that reading or drawing a formatter reports, in the layers below the linter. Each has the name of its
 * constant in {@code lint.Rule}, which describes it.
 */
public enum EngineRule {
    JSON_SYNTAX,
    JSON_CURLY_QUOTES,
    JSON_COMMENT,
    JSON_TRAILING_COMMA,
    JSON_LINE_BREAK,
    JSON_ODD_SPACE,
    LIMIT,
    DOCUMENT_KIND,
    DEBUG_MODE,
    ELEMENT_TYPE,
    FORMULA_SYNTAX,
    UNKNOWN_FUNCTION,
    ARGUMENT_COUNT,
    UNCLOSED_BRACKET,
    LOOSE_SYNTAX,
    MIXED_LOGIC,
    OPERATOR_OBJECT,
    IGNORED_OPERAND,
    STYLE_VALUE,
    ADDRESS,
    LOOP_ON_ROOT,
    LOOP_SYNTAX,
    LOOP_SPACE,
    LOOP_SOURCE,
    UNKNOWN_COLUMN,
    ACTION_PARAMS,
    UNWRITABLE_COLUMN;

    private final String key = name().toLowerCase(Locale.ROOT).replace('_', '-');

    /** The stable name, as in {@link Problem#rule}. */
    public String key() {
        return key;
    }
}
