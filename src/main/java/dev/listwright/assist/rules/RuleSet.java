package dev.listwright.assist.rules;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.listwright.assist.visual.ClassList;
import dev.listwright.assist.visual.ElementEdits;
import dev.listwright.assist.visual.ValueEdits;
import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Formulas;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Property;
import dev.listwright.json.JsonPrinter;
import dev.listwright.list.ListView;
import dev.listwright.text.InputException;
import dev.listwright.text.Splices;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Rules and the properties that they drive. The first rule that holds gives each property its value.
 *
 * <pre>{@code
 * RuleSet rules = RuleSet.open(values, ValueEdits.CLASS, view).adding(when).withResult(0, 0, red);
 * String text = rules.write();
 * }</pre>
 */
public record RuleSet(Formatter formatter, List<RuleConditions> rules, List<RuleEffect> effects) {

    /** The rules of one property. Others of the element, or of those inside it, that have the same conditions come along. */
    public static RuleSet open(ValueEdits values, List<String> path, ListView view) throws InputException {
        Formatter formatter = values.formatter();
        Element element = values.element().orElse(null);
        IfChain chain = chainOf(values, path);
        ConditionReader reader = new ConditionReader(
                view,
                formatter.slot().currentField(view.list()),
                name -> element != null && formatter.loopNamed(name, element).isPresent());
        List<RuleEffect> effects = new ArrayList<>(List.of(effect(values, path, chain)));
        List<String> signature = chain.signature();
        for (Element other :
                element == null || chain.conditions().isEmpty() ? List.<Element>of() : within(formatter, element)) {
            for (Property property : other.properties()) {
                List<String> own = pathOf(property);
                IfChain parallel = IfChain.of(property.value());
                if (!own.isEmpty()
                        && !(other.id() == requireNonNull(element).id() && own.equals(path))
                        && isSound(property.value())
                        && parallel.signature().equals(signature)) {
                    effects.add(effect(ValueEdits.of(formatter, other), own, parallel));
                }
            }
        }
        return new RuleSet(
                formatter, chain.conditions().stream().map(reader::read).toList(), effects);
    }

    /** The element and those inside it. */
    public static List<Element> within(Formatter formatter, Element element) {
        return formatter.elements().stream()
                .filter(other -> element.range().contains(other.range()))
                .toList();
    }

    /** The path of a property that rules can drive; empty for any other. */
    public static List<String> pathOf(Property property) {
        return switch (property.role()) {
            case TEXT, ROW_CLASS -> List.of(property.name());
            case STYLE -> ValueEdits.style(property.name());
            case ATTRIBUTE -> ValueEdits.attribute(property.name());
            default -> List.of();
        };
    }

    private static boolean isSound(Expression value) {
        return value.parts().stream()
                .noneMatch(part -> part instanceof Expression.Broken || part instanceof Expression.Unparsed);
    }

    private static IfChain chainOf(ValueEdits values, List<String> path) throws InputException {
        Expression value = values.expression(path).orElse(Formulas.text(""));
        if (!isSound(value)) {
            throw new InputException("This value has a formula that cannot be read. Mend it first.");
        }
        IfChain chain = IfChain.of(value);
        if (!path.equals(ValueEdits.CLASS) || value.literalText().isEmpty()) {
            return chain;
        }
        // Rules take over an element's colours, and leave it its other classes.
        Map<Boolean, String> byColour = ClassList.of(values).fixed().stream()
                .collect(Collectors.partitioningBy(
                        name -> ClassList.Paint.FILL.covers(name) || ClassList.Paint.TEXT.covers(name), joining(" ")));
        String others = byColour.getOrDefault(false, "");
        return new IfChain(
                List.of(),
                List.of(Formulas.text(byColour.getOrDefault(true, ""))),
                others.isEmpty() ? List.of() : List.of(Formulas.text(others + " ")),
                List.of());
    }

    private static RuleEffect effect(ValueEdits values, List<String> path, IfChain chain) {
        return new RuleEffect(
                values.element().map(Element::id).orElse(-1), path, chain.results(), chain.before(), chain.after());
    }

    /** With one more property, which starts with its present value under every rule. */
    public RuleSet driving(ValueEdits values, List<String> path) throws InputException {
        int id = values.element().map(Element::id).orElse(-1);
        if (effects.stream()
                .anyMatch(effect -> effect.elementId() == id && effect.path().equals(path))) {
            return this;
        }
        IfChain own = chainOf(values, path);
        IfChain whole = own.conditions().isEmpty()
                ? own
                : new IfChain(List.of(), List.of(values.expression(path).orElseThrow()), List.of(), List.of());
        RuleEffect added = effect(values, path, whole)
                .withResults(results -> results.addAll(Collections.nCopies(rules.size(), results.get(0))));
        return new RuleSet(
                formatter,
                rules,
                Stream.concat(effects.stream(), Stream.of(added)).toList());
    }

    /**
     * With an icon for an element. An icon on the element itself would turn the text within it serif, so a container's
     * goes on a child, which is added if there is none.
     */
    public RuleSet drivingIconOf(Element element) throws InputException {
        Optional<Element> bearer = Stream.concat(Stream.of(element), element.children().stream())
                .filter(own -> own.attribute("iconName").isPresent())
                .findFirst();
        if (bearer.isPresent() || element.children().isEmpty()) {
            return driving(ValueEdits.of(formatter, bearer.orElse(element)), ValueEdits.ICON);
        }
        Formatter grown = Formatter.read(
                formatter.slot(),
                new ElementEdits(formatter)
                        .insert(new ElementEdits.Gap(element, 0), JsonPrinter.print(Map.of("elmType", "span")))
                        .text());
        List<RuleEffect> renumbered = effects.stream()
                .map(effect -> new RuleEffect(
                        effect.elementId() + (effect.elementId() > element.id() ? 1 : 0),
                        effect.path(),
                        effect.results(),
                        effect.before(),
                        effect.after()))
                .toList();
        return new RuleSet(grown, rules, renumbered)
                .driving(ValueEdits.of(grown, grown.elements().get(element.id() + 1)), ValueEdits.ICON);
    }

    /** With one more rule, before "otherwise", whose results it starts with. */
    public RuleSet adding(RuleConditions when) {
        return change(list -> list.add(when), results -> results.add(results.get(results.size() - 1)));
    }

    public RuleSet removing(int rule) {
        return change(list -> list.remove(rule), results -> results.remove(rule));
    }

    public RuleSet swapping(int first, int second) {
        return change(
                list -> Collections.swap(list, first, second), results -> Collections.swap(results, first, second));
    }

    public RuleSet with(int rule, RuleConditions when) {
        return change(list -> list.set(rule, when), results -> {});
    }

    /** @param rule one past the last for "otherwise" */
    public RuleSet withResult(int rule, int effect, Expression result) {
        List<RuleEffect> changed = new ArrayList<>(effects);
        changed.set(effect, effects.get(effect).withResults(results -> results.set(rule, result)));
        return new RuleSet(formatter, rules, changed);
    }

    private RuleSet change(Consumer<List<RuleConditions>> ofRules, Consumer<List<Expression>> ofResults) {
        List<RuleConditions> changed = new ArrayList<>(rules);
        ofRules.accept(changed);
        return new RuleSet(
                formatter,
                changed,
                effects.stream().map(effect -> effect.withResults(ofResults)).toList());
    }

    /** The formatter's text with each property written back, in its own syntax. One that has not changed is not touched. */
    public String write() throws InputException {
        List<Expression> conditions = rules.stream()
                .map(when -> when.expression(formatter.slot().formattedColumn()))
                .toList();
        // Adding or removing a key moves its neighbours, so each of those needs the text read again. The rest go in at
        // once.
        Splices replaced = new Splices(formatter.text());
        List<RuleEffect> reshaping = new ArrayList<>();
        for (RuleEffect effect : effects) {
            ValueEdits values = effect.valuesIn(formatter);
            Expression value = effect.expression(conditions);
            String typed = ExpressionPrinter.value(value);
            if (typed.equals(values.expression(effect.path())
                    .map(ExpressionPrinter::value)
                    .orElse(""))) {
                continue;
            }
            if (typed.isEmpty() || values.get(effect.path()).isEmpty()) {
                reshaping.add(effect);
            } else {
                replaced.put(values.settingExpression(effect.path(), value, typed));
            }
        }
        String text = replaced.result();
        for (RuleEffect effect : reshaping) {
            ValueEdits values = effect.valuesIn(Formatter.read(formatter.slot(), text));
            String typed = ExpressionPrinter.value(effect.expression(conditions));
            text = values.set(effect.path(), typed.isEmpty() ? null : typed).text();
        }
        return text;
    }
}
