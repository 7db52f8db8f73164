package dev.listwright.lint;

import static dev.listwright.text.Severity.ERROR;
import static dev.listwright.text.Severity.HINT;
import static dev.listwright.text.Severity.WARNING;

import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import dev.listwright.text.Severity;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * The catalogue of lint rules. A rule's name is its constant's, in lower case and with hyphens. The comment above a run of
 * rules names the classes that report them, and a test keeps it true.
 */
public enum Rule {
    // json.SyntaxErrorExplainer
    JSON_SYNTAX(ERROR, "The text is not JSON."),
    JSON_CURLY_QUOTES(ERROR, "Curly quotes stand where JSON needs straight ones."),

    // json.NonStandardJson
    JSON_COMMENT(WARNING, "SharePoint does not accept comments."),
    JSON_TRAILING_COMMA(WARNING, "A comma follows the last item."),
    JSON_LINE_BREAK(WARNING, "A string holds a raw line break or tab."),
    JSON_ODD_SPACE(WARNING, "An invisible character stands where a space should."),

    // expression.Budget, expression.ExpressionReader, formatter.ElementReader, formatter.Formatter, json.JsonReader,
    // render.Renderer
    LIMIT(ERROR, "The formatter, or what it draws, is too large or too deep."),

    // formatter.Formatter
    DOCUMENT_KIND(ERROR, "A view formatter or form body is not an object."),

    // KeyCheck
    MISSPELLED_KEY(WARNING, "A key is in the wrong case, or is a near miss."),
    MISPLACED_KEY(WARNING, "A key belongs elsewhere, or to another kind of formatter."),
    DUPLICATE_KEY(WARNING, "A key is repeated, and only the last counts."),

    // ActionCheck, KeyCheck
    MISSING_KEY(WARNING, "A card, command or action lacks a key that it needs."),

    // FormCheck, KeyCheck
    KEY_VALUE(WARNING, "A key holds the wrong kind of value."),

    // CommandCheck
    UNKNOWN_COMMAND(WARNING, "No command of the bar is known by that key."),
    RENAMED_COMMAND(WARNING, "A library has another key for the command."),

    // StructureCheck
    IGNORED_ROW_CLASS(WARNING, "rowFormatter cancels additionalRowClass."),
    TILE_PROPS(WARNING, "The gallery is wrapped in the old tileProps."),

    // StructureCheck, expression.Evaluator
    DEBUG_MODE(WARNING, "debugMode is left on, which makes a missing column fatal."),

    // formatter.ElementReader
    ELEMENT_TYPE(ERROR, "elmType is missing or unknown."),

    // StructureCheck
    TEXT_WITH_CHILDREN(WARNING, "txtContent hides the element's children."),
    ROOT_LAYOUT(HINT, "The blocks in an unstyled root sit side by side."),

    // expression.FormulaMistakes
    FORMULA_SYNTAX(ERROR, "A formula cannot be parsed, so its own text is shown."),
    UNKNOWN_FUNCTION(ERROR, "A function does not exist, or is in the wrong case."),
    ARGUMENT_COUNT(ERROR, "A function has too many or too few values."),

    // expression.FormulaParser
    UNCLOSED_BRACKET(WARNING, "A bracket is never closed."),
    LOOSE_SYNTAX(WARNING, "A comma is missing or doubled, or a call has no brackets."),
    MIXED_LOGIC(WARNING, "&& and || are mixed without brackets."),

    // PlainTextCheck
    MISSING_EQUALS(ERROR, "A formula does not start with =, so it is plain text."),
    EMBEDDED_TOKEN(WARNING, "A column or token stands inside plain text, where it is not replaced."),
    UNKNOWN_TOKEN(WARNING, "A token does not exist, so it is plain text."),

    // expression.Evaluator, expression.ExpressionReader
    OPERATOR_OBJECT(ERROR, "An operator object has an unknown operator or too few operands."),

    // expression.ExpressionReader
    IGNORED_OPERAND(WARNING, "An operator object has operands that are ignored."),

    // ActionCheck, ColumnCheck, FormCheck
    UNKNOWN_COLUMN(WARNING, "The list has no column of that internal name."),

    // ColumnCheck
    COLUMN_NOT_IN_VIEW(WARNING, "A column is left out of the view, so it reads as blank."),

    // PropertyCheck, TokenCheck
    UNKNOWN_PROPERTY(WARNING, "A column or token has no such property."),

    // PropertyCheck
    OBJECT_AS_TEXT(WARNING, "A person, lookup, image or location is used as text without a property."),
    RICH_TEXT(WARNING, "A rich text column is printed, tags and all."),

    // ColumnCheck
    IMAGE_ADDRESS(WARNING, "An image column is read through a property that is no longer filled."),

    // FormCheck
    FORM_COLUMN(WARNING, "A form reads a lookup's property, or a column that it cannot use."),
    INTERNAL_NAME_IN_SECTION(WARNING, "A form's section names a field by its internal name."),

    // TokenCheck
    TOKEN_OUT_OF_PLACE(WARNING, "A token is used where it has no value, as a group's is in a row."),
    CURRENT_FIELD_IN_VIEW(HINT, "@currentField means Title in a view formatter."),

    // EqualityCheck, WriteCheck
    TYPE_MISMATCH(WARNING, "Values of different types are compared, or text is written to a number."),
    UNKNOWN_CHOICE(WARNING, "A choice column is compared with, or set to, a near miss of one of its choices."),

    // TypeCheck
    TEXT_ADDITION(WARNING, "+ joins where adding was meant, because a value is blank or is a piece of text."),
    LENGTH_OF_TEXT(WARNING, "length() is used to count characters."),
    FRACTION_TAIL(WARNING, "A fraction times 100 is shown, and may grow a tail of digits."),

    // MoneyCheck
    BARE_NUMBER(HINT, "Money or a percentage is shown as a bare number."),

    // TypeCheck
    JOIN_BLANK(HINT, "join() is given a column that may be empty."),

    // DateComparisonCheck
    BLANK_DATE(WARNING, "A date is compared with '', which a blank date never equals."),
    UNGUARDED_DATE(WARNING, "A date that may be blank is compared with @now."),
    DATE_EQUALS_NOW(WARNING, "A date is tested for being exactly @now."),

    // DateCheck
    DATE_MILLISECONDS(WARNING, "A small number is added to a date, which counts milliseconds."),
    DATE_DIFFERENCE(WARNING, "One date minus another is used without Number()."),
    DATE_AS_TEXT(WARNING, "A date is joined to text without being formatted."),

    // DateTextCheck
    DATE_ORDER(HINT, "A date passes through text, where day and month may change places."),
    INVALID_DATE(WARNING, "Text that can be no date is used as one."),

    // DateCheck
    MONTH_FROM_ZERO(WARNING, "getMonth() is shown without adding 1."),
    NUMBER_AS_DATE(WARNING, "toLocaleString() is given a number, which it takes for a date."),
    TIME_ZONE(HINT, "A date function uses the viewer's zone, which differs from the site's."),

    // StyleCheck
    UNKNOWN_STYLE(WARNING, "SharePoint drops a style of that name."),
    OBSOLETE_STYLE(HINT, "A style is deprecated or has no effect."),

    // StyleCheck, render.Renderer
    STYLE_VALUE(ERROR, "A style's value has a forbidden character or CSS function."),

    // StyleCheck
    MISSING_UNIT(WARNING, "A length has no unit."),

    // AttributeCheck
    UNKNOWN_ATTRIBUTE(WARNING, "SharePoint drops an attribute of that name."),

    // AttributeCheck, render.Renderer
    ADDRESS(ERROR, "href or src has a forbidden scheme or a backslash."),

    // AttributeCheck
    OUTSIDE_IMAGE(HINT, "An image comes from a domain that the site must allow."),
    UNKNOWN_ICON(WARNING, "No icon of that name is known."),

    // ClassCheck
    UNKNOWN_CLASS(HINT, "No class of that name is known."),
    CARD_CLASS_IN_LIST(WARNING, "A class that shows only inside a card is used in a list's row."),
    HOVER_WITHOUT_PARENT(WARNING, "An element shown on hover has no ancestor to hover over."),

    // formatter.ElementReader
    LOOP_ON_ROOT(ERROR, "The root element has forEach."),
    LOOP_SYNTAX(ERROR, "forEach is not written \"name in source\", or its source starts with =."),
    LOOP_SPACE(ERROR, "The source of forEach has a space in it."),

    // LoopCheck, render.Renderer
    LOOP_SOURCE(ERROR, "forEach is given something that is not a list."),

    // LoopCheck
    LOOP_HIDES_COLUMN(WARNING, "A loop's variable has the name of a column."),
    OUTSIDE_LOOP(WARNING, "A loop's variable or index is used outside the loop."),
    LOOP_INDEX_NAME(WARNING, "The name in loopIndex() is not in quotes."),

    // ActionCheck
    UNKNOWN_ACTION(WARNING, "An action is unknown or computed, so the element does nothing."),

    // WriteCheck
    ACTION_WITHOUT_ITEM(WARNING, "An action or an inline editor stands in a group's header, a footer or a form."),
    UNWRITABLE_COLUMN(WARNING, "setValue or inlineEditField names a column that it cannot change."),

    // ActionCheck
    ACTION_PARAMS(WARNING, "actionParams is not a string of JSON with the keys that the action needs."),

    // ContrastCheck
    LOW_CONTRAST(HINT, "Text is hard to read against its background in the current theme."),

    // AccessibleNameCheck
    ACCESSIBLE_NAME(HINT, "An image, or a button that is only an icon, has no name for screen readers."),

    // OnlineOnlyCheck
    ONLINE_ONLY(ERROR, "The target is SharePoint 2019, which lacks this.");

    private final String key = name().toLowerCase(Locale.ROOT).replace('_', '-');
    private final Severity severity;
    private final String summary;

    Rule(Severity severity, String summary) {
        this.severity = severity;
        this.summary = summary;
    }

    public static Optional<Rule> withKey(String key) {
        return Arrays.stream(values()).filter(rule -> rule.key().equals(key)).findFirst();
    }

    /** The stable name, as in {@link Problem#rule}. */
    public String key() {
        return key;
    }

    /** The usual severity. A single finding may differ, where its case is milder or worse. */
    public Severity severity() {
        return severity;
    }

    public String summary() {
        return summary;
    }

    Problem at(Range range, String message) {
        return at(severity, range, message);
    }

    Problem at(Severity actual, Range range, String message) {
        return new Problem(actual, key(), message, range);
    }
}
