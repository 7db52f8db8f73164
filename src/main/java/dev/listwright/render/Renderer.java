package dev.listwright.render;

import dev.listwright.expression.Budget;
import dev.listwright.expression.Evaluator;
import dev.listwright.expression.Failure;
import dev.listwright.expression.Scope;
import dev.listwright.expression.Token;
import dev.listwright.expression.Value;
import dev.listwright.formatter.Attributes;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.ElementType;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Part;
import dev.listwright.formatter.Property;
import dev.listwright.formatter.Slot;
import dev.listwright.formatter.Styles;
import dev.listwright.json.Json;
import dev.listwright.list.Column;
import dev.listwright.list.ValueShape;
import dev.listwright.look.StyleClasses;
import dev.listwright.task.Progress;
import dev.listwright.text.EngineRule;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Draws an element tree for one row, by SharePoint's rules of what is dropped and what is fatal.
 *
 * <pre>{@code
 * Drawing drawing = new Renderer(formatters).draw(formatter, root, scope);
 * }</pre>
 */
public final class Renderer {
    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|\r|\n");

    private final Formatters formatters;
    private final Evaluator evaluator;
    private final Listener listener;

    /** Is told of each drawing. */
    public interface Listener {
        Listener NONE = (root, scope, drawing) -> {};

        void drew(Element root, Scope scope, Drawing drawing);
    }

    public Renderer(Formatters formatters) {
        this(formatters, Evaluator.LENIENT);
    }

    public Renderer(Formatters formatters, Evaluator evaluator) {
        this(formatters, evaluator, Listener.NONE);
    }

    Renderer(Formatters formatters, Evaluator evaluator, Listener listener) {
        this.listener = listener;
        this.formatters = formatters;
        this.evaluator = evaluator;
    }

    public Drawing draw(Formatter formatter, Element root, Scope scope) {
        Progress.check();
        Drawing drawing = attempt(formatter, root, scope);
        listener.drew(root, scope, drawing);
        return drawing;
    }

    private Drawing attempt(Formatter formatter, Element root, Scope scope) {
        boolean debugMode = formatter.isDebugging(root);
        Pass pass = new Pass(formatter, evaluator.withDebugMode(debugMode));
        try {
            List<Drawn> roots = new ArrayList<>();
            pass.add(root, scope, true, roots);
            return new Drawing.Done(roots);
        } catch (Failure failure) {
            return new Drawing.Failed(pass.formatter, failure.problem(), debugMode);
        }
    }

    /** One drawing, which counts its elements and knows whose text it is in. */
    private final class Pass {
        private final Evaluator evaluator;
        private final Budget budget = new Budget();
        private Formatter formatter;
        private boolean insideReference;
        private int count;

        Pass(Formatter formatter, Evaluator evaluator) {
            this.formatter = formatter;
            this.evaluator = evaluator;
        }

        void add(Element element, Scope scope, boolean isRoot, List<Drawn> siblings) {
            Property loop = element.loop();
            if (element.fault() != null) {
                throw new Failure(element.fault());
            }
            if (loop == null) {
                addOnce(element, scope, isRoot, siblings);
                return;
            }
            List<Value> members = members(loop, scope);
            // A loop that draws nothing still takes time, and one that will draw too much need not start.
            count += members.isEmpty() ? 1 : 0;
            checkCount(count + members.size(), element);
            for (int index = 0; index < members.size(); index++) {
                addOnce(element, scope.looping(loop.name(), members.get(index), index), false, siblings);
            }
        }

        private List<Value> members(Property loop, Scope scope) {
            Value source = evaluator.evaluate(loop.value(), scope, budget);
            if (source instanceof Value.Items items) {
                return items.members();
            }
            if (source instanceof Value.Struct) {
                return List.of(source);
            }
            if (source.equals(Value.empty()) || source.equals(Value.nothing())) {
                return List.of();
            }
            throw new Failure(
                    EngineRule.LOOP_SOURCE,
                    loop.value().range(),
                    "forEach needs a multi-value column or split(), and got "
                            + Wording.quote(source.print(scope.context())) + ".");
        }

        private void addOnce(Element element, Scope scope, boolean isRoot, List<Drawn> siblings) {
            checkCount(++count, element);
            if (element.reference() != null) {
                addReference(element.reference(), scope, siblings);
                return;
            }
            Map<String, String> styles = styles(element, scope);
            Map<String, String> attributes = attributes(element, scope, isRoot);
            String text = element.text() == null ? null : text(element.text(), scope);
            List<Drawn> children = text != null || element.children().isEmpty() ? List.of() : new ArrayList<>();
            if (text == null) {
                element.children().forEach(child -> add(child, scope, false, children));
            }
            siblings.add(new Drawn(formatter, element, scope, attributes, styles, text, children));
        }

        /** References go one level deep, which also rules out cycles. */
        private void addReference(Property reference, Scope scope, List<Drawn> siblings) {
            Formatter referred = reference
                    .column(scope.currentField())
                    .filter(name ->
                            !insideReference && scope.view().readable(name).isPresent())
                    .flatMap(name -> formatters.in(Slot.ofColumn(name)))
                    .orElse(null);
            if (referred == null) {
                return;
            }
            Formatter referring = formatter;
            formatter = referred;
            insideReference = true;
            referred.root(Part.BODY)
                    .ifPresent(root -> add(
                            root,
                            Scope.ofRow(scope.view(), scope.item())
                                    .forColumn(referred.slot().column()),
                            true,
                            siblings));
            insideReference = false;
            formatter = referring;
        }

        private String text(Property text, Scope scope) {
            if (text.source() instanceof Json.Str written && written.value().equals(Token.CURRENT_FIELD.written())) {
                Optional<Column> date = scope.view()
                        .column(scope.currentField())
                        .filter(column -> column.type().shape() == ValueShape.DATE);
                if (date.isPresent()) {
                    return scope.view().display(scope.item().row(), date.get());
                }
            }
            return print(text, scope);
        }

        private Map<String, String> styles(Element element, Scope scope) {
            Map<String, String> styles = element.styles().isEmpty() ? Map.of() : new LinkedHashMap<>();
            for (Property style : element.styles()) {
                String value = print(style, scope);
                Styles.refusal(style.name(), value).ifPresent(reason -> {
                    throw refused(EngineRule.STYLE_VALUE, style, value, reason);
                });
                if (!value.isEmpty()) {
                    styles.put(style.name(), value);
                }
            }
            return styles;
        }

        private Map<String, String> attributes(Element element, Scope scope, boolean isRoot) {
            if (element.attributes().isEmpty() && !isRoot) {
                return Map.of();
            }
            Map<String, String> attributes = new LinkedHashMap<>();
            for (Property attribute : element.attributes()) {
                String value = print(attribute, scope);
                if (Attributes.isAddress(attribute.name())) {
                    Attributes.refusal(value).ifPresent(reason -> {
                        throw refused(EngineRule.ADDRESS, attribute, value, reason);
                    });
                }
                attributes.put(
                        attribute.name(),
                        Attributes.isAddress(attribute.name())
                                ? LINE_BREAK.matcher(value).replaceAll("%0D%0A")
                                : value);
            }
            if (element.type() == ElementType.A && !attributes.isEmpty()) {
                attributes.merge("rel", "noopener noreferrer", (own, added) -> added + " " + own);
            }
            if (isRoot) {
                attributes.merge("class", StyleClasses.ROOT, (own, added) -> added + " " + own);
            }
            return attributes;
        }

        private String print(Property property, Scope scope) {
            String printed = evaluator.evaluate(property.value(), scope, budget).print(scope.context());
            budget.spend(printed.length(), property.source().range());
            return printed;
        }
    }

    static void checkCount(int elements, Element latest) {
        if (elements > Element.MAX_COUNT) {
            throw new Failure(EngineRule.LIMIT, latest.range(), "This row is over the limit of 100,000 elements.");
        }
    }

    private static Failure refused(EngineRule rule, Property property, String value, String reason) {
        return new Failure(
                rule, property.source().range(), property.name() + " is " + Wording.quote(value) + ". " + reason);
    }
}
