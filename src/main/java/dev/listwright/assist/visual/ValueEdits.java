package dev.listwright.assist.visual;

import static java.util.Objects.requireNonNull;

import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.ExpressionReader;
import dev.listwright.expression.Formulas;
import dev.listwright.formatter.Attributes;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Property;
import dev.listwright.formatter.Styles;
import dev.listwright.json.Json;
import dev.listwright.json.JsonEdits;
import dev.listwright.json.JsonPrinter;
import dev.listwright.text.InputException;
import dev.listwright.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The values of one element, or of a formatter's own settings, to read and to change. A path leads through nested objects,
 * as in {@code style, color}. Each change gives the same view of the changed text, so changes can be chained.
 */
public final class ValueEdits {
    public static final List<String> TEXT = List.of("txtContent");
    public static final List<String> CLASS = List.of("attributes", "class");
    public static final List<String> ICON = List.of("attributes", "iconName");

    private final Formatter formatter;
    private final @Nullable Element element;

    private ValueEdits(Formatter formatter, @Nullable Element element) {
        this.formatter = formatter;
        this.element = element;
    }

    public static ValueEdits of(Formatter formatter, Element element) {
        return new ValueEdits(formatter, element);
    }

    public static ValueEdits ofSettings(Formatter formatter) {
        return new ValueEdits(formatter, null);
    }

    public static List<String> style(String name) {
        return List.of("style", name);
    }

    public static List<String> attribute(String name) {
        return List.of("attributes", name);
    }

    public Formatter formatter() {
        return formatter;
    }

    public Optional<Element> element() {
        return Optional.ofNullable(element);
    }

    public String text() {
        return formatter.text();
    }

    /** Whether it has no parent, or is the content of a card. */
    public boolean isRoot() {
        return element != null && new ElementEdits(formatter).parentOf(element).isEmpty();
    }

    private Json source() {
        return element == null ? formatter.settings() : element.source();
    }

    public Optional<Json> get(List<String> path) {
        Optional<Json> found = Optional.of(source());
        for (String key : path) {
            found = found.flatMap(json -> json.get(key));
        }
        return found;
    }

    public Optional<Expression> expression(List<String> path) {
        return get(path)
                .map(json -> (element == null ? formatter.ownProperties() : element.properties())
                        .stream()
                                .filter(property -> property.role() != Property.Role.LOOP
                                        && property.source().range().equals(json.range()))
                                .map(Property::value)
                                .findFirst()
                                .orElseGet(() -> new ExpressionReader(new ArrayList<>()).read(json)));
    }

    /** Whether a value is worked out for each row, as opposed to being a constant or absent. */
    public boolean isComputed(List<String> path) {
        return expression(path)
                .filter(value -> !(value instanceof Expression.Literal))
                .isPresent();
    }

    /** The value as a user would type it: a constant, a column, or a formula even where the text has an operator object. */
    public String typed(List<String> path) {
        return get(path)
                .flatMap(Json::scalar)
                .or(() -> expression(path).map(ExpressionPrinter::value))
                .orElse("");
    }

    /** Sets a value as typed. A bare number gets the unit that its style needs, and an empty text removes the key. */
    public ValueEdits type(List<String> path, String typed) throws InputException {
        if (typed.equals(typed(path))) {
            return this;
        }
        Expression expression = Formulas.read(typed);
        if (expression.literalText().isEmpty()) {
            return setExpression(path, expression, typed);
        }
        String name = path.get(path.size() - 1);
        boolean isStyle = path.get(0).equals("style");
        String value = isStyle ? withUnits(name, typed.strip()) : typed;
        Optional<String> refusal = isStyle
                ? Styles.refusal(name, value)
                : path.get(0).equals("attributes") && Attributes.isAddress(name)
                        ? Attributes.refusal(value)
                        : Optional.empty();
        if (refusal.isPresent()) {
            throw new InputException(refusal.get());
        }
        return set(path, value.isEmpty() ? null : value);
    }

    private static String withUnits(String style, String value) {
        return Styles.named(style).filter(Styles.Style::takesLength).isPresent()
                ? value.replaceAll("(?<!\\S)(?!0(?!\\S))(-?\\d*\\.?\\d+)(?!\\S)", "$1px")
                : value;
    }

    /** Sets an expression, in the syntax that the present value is written in. */
    public ValueEdits setExpression(List<String> path, Expression expression, String typed) throws InputException {
        return reread(settingExpression(path, expression, typed));
    }

    /** The edit that {@link #setExpression} makes. */
    public TextEdit settingExpression(List<String> path, Expression expression, String typed) throws InputException {
        Optional<Json> object =
                get(path).filter(present -> present instanceof Json.Obj && expression instanceof Expression.Call);
        requireObject();
        check(path);
        return new JsonEdits(text())
                .set(source(), path, object.isPresent() ? operatorObject(expression, object.get()) : typed);
    }

    /** On one line if the object that it replaces was. */
    private JsonPrinter.Verbatim operatorObject(Expression call, Json replaced) {
        JsonPrinter.Verbatim line = JsonPrinter.oneLine(requireNonNull(ExpressionPrinter.object(call)));
        return replaced.range().cutFrom(text()).contains("\n")
                ? new JsonPrinter.Verbatim(JsonPrinter.reformat(line.json()).strip())
                : line;
    }

    /** Sets a value, or with null removes it, along with a {@code style} or the like that this leaves empty. */
    public ValueEdits set(List<String> path, @Nullable Object data) throws InputException {
        requireObject();
        JsonEdits json = new JsonEdits(text());
        if (data != null) {
            check(path);
            return reread(json.set(source(), path, data));
        }
        List<String> outer = path.subList(0, path.size() - 1);
        if (get(path).isEmpty()) {
            return this;
        }
        Json holder = get(outer).orElseThrow();
        return holder.distinctMembers().size() == 1 && !outer.isEmpty()
                ? set(outer, null)
                : reread(json.remove(holder, path.get(path.size() - 1)));
    }

    private void requireObject() throws InputException {
        if (!(source() instanceof Json.Obj) || formatter.isBroken()) {
            throw new InputException("The text must be a valid JSON object first.");
        }
    }

    private void check(List<String> path) throws InputException {
        if (path.equals(List.of("forEach")) && isRoot()) {
            throw new InputException(
                    "SharePoint does not allow a loop on the root. Wrap the element in a container first.");
        }
        if (path.equals(TEXT)
                && element != null
                && element.text() == null
                && !element.children().isEmpty()) {
            throw new InputException("Text would hide this element's children. Add a text piece inside it instead.");
        }
    }

    /** An edit inside an element moves neither its start nor its place in the order of elements. */
    private ValueEdits reread(TextEdit edit) {
        Formatter changed = Formatter.read(formatter.slot(), edit.applyTo(text()));
        return new ValueEdits(
                changed,
                element == null
                        ? null
                        : changed.elements().stream()
                                .skip(element.id())
                                .findFirst()
                                .orElse(null));
    }

    /** Sets a style that arranges children, and makes the element a flex container if it is not one. A root always is. */
    public ValueEdits arrange(String style, String typed) throws InputException {
        boolean isFlex = isRoot() || get(style("display")).isPresent() || typed.isEmpty();
        return (isFlex ? this : set(style("display"), "flex")).type(style(style), typed);
    }
}
