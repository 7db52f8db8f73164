package dev.listwright.formatter;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toUnmodifiableList;

import dev.listwright.expression.Expression;
import dev.listwright.expression.ExpressionReader;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Value;
import dev.listwright.formatter.Property.Role;
import dev.listwright.json.Json;
import dev.listwright.text.EngineRule;
import dev.listwright.text.Excerpt;
import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import dev.listwright.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads element trees, numbering their elements and parsing each expression once. */
final class ElementReader {
    private static final Pattern LOOP = Pattern.compile("\\s*([A-Za-z_]\\w*) +in +(\\S+)(.*)", Pattern.DOTALL);

    private final List<Problem> problems;
    private final ExpressionReader expressions;
    private int count;

    ElementReader(List<Problem> problems) {
        this.problems = problems;
        expressions = new ExpressionReader(problems);
    }

    Element readRoot(Json json) {
        return read(json, 1, true);
    }

    private Element read(Json json, int depth, boolean isRoot) {
        int id = count++;
        if (depth > Element.MAX_DEPTH || id >= Element.MAX_COUNT) {
            Problem fault = Problem.error(
                    EngineRule.LIMIT,
                    opening(json),
                    id >= Element.MAX_COUNT
                            ? "The formatter is over the limit of 100,000 elements."
                            : "Elements are nested deeper than the limit of 200 levels.");
            problems.add(fault);
            return new Element(
                    id,
                    json,
                    ElementType.DIV,
                    null,
                    List.of(),
                    List.of(),
                    List.of(),
                    null,
                    null,
                    Element.Behaviour.NONE,
                    fault);
        }
        List<Problem> faults = new ArrayList<>();
        Property reference = property(Role.COLUMN, json, "columnFormatterReference");
        ElementType type = reference == null ? type(json, faults) : ElementType.DIV;
        Property loop = json.member("forEach")
                .filter(member -> isTruthy(member.value()))
                .map(member -> loop(member, isRoot, faults))
                .orElse(null);
        problems.addAll(faults);
        Property text = json.get("txtContent").filter(ElementReader::isTruthy).isPresent()
                ? property(Role.TEXT, json, "txtContent")
                : null;
        List<Property> styles =
                properties(Role.STYLE, json, "style", name -> Styles.named(name).isPresent());
        List<Property> attributes = properties(Role.ATTRIBUTE, json, "attributes", Attributes::isAllowed);
        List<Element> children = new ArrayList<>();
        for (Json child : json.list("children")) {
            if (count <= Element.MAX_COUNT) {
                children.add(read(child, depth + 1, false));
            }
        }
        return new Element(
                id,
                json,
                type,
                text,
                styles,
                attributes,
                List.copyOf(children),
                loop,
                reference,
                behaviour(json, depth),
                faults.isEmpty() ? null : faults.get(0));
    }

    private static ElementType type(Json json, List<Problem> faults) {
        Optional<Json> written = json.get("elmType");
        Optional<ElementType> type = written.flatMap(Json::scalar).flatMap(ElementType::withKey);
        if (type.isEmpty()) {
            String cause = written.map(
                            value -> Wording.quote(value.scalar().orElse(value.kind())) + " is not an element type")
                    .orElse(
                            json instanceof Json.Obj
                                    ? "This element has no \"elmType\""
                                    : "An element must be an object, not " + json.kind());
            faults.add(Problem.error(
                    EngineRule.ELEMENT_TYPE,
                    written.map(Json::range).orElse(opening(json)),
                    cause + ", so SharePoint shows nothing. The types are "
                            + Arrays.stream(ElementType.values())
                                    .map(ElementType::key)
                                    .collect(joining(", ")) + "."));
        }
        return type.orElse(ElementType.DIV);
    }

    private @Nullable Property loop(Json.Member member, boolean isRoot, List<Problem> faults) {
        if (isRoot) {
            faults.add(Problem.error(
                    EngineRule.LOOP_ON_ROOT,
                    member.keyRange(),
                    "The root element cannot have forEach, so SharePoint shows nothing. Put it inside a div."));
        }
        Matcher parts = LOOP.matcher(member.value().scalar().orElse(""));
        if (!(member.value() instanceof Json.Str string) || !parts.matches()) {
            faults.add(
                    Problem.error(
                            EngineRule.LOOP_SYNTAX,
                            member.value().range(),
                            "forEach is written \"name in [$Column]\", with a name of letters, digits and _. SharePoint shows nothing."));
            return null;
        }
        Excerpt source = string.content().slice(parts.start(2), parts.end(2));
        Expression items;
        if (source.text().startsWith("=")) {
            faults.add(Problem.error(
                    EngineRule.LOOP_SYNTAX,
                    source.rangeOf(0, 1),
                    "The source of forEach takes no =, so SharePoint shows nothing. Remove it."));
            items = new Expression.Unparsed(source.text(), source.range());
        } else {
            boolean isCut = !parts.group(3).isBlank();
            items = ExpressionReader.reference(source.text(), source.range())
                    .filter(whole -> source.text().indexOf(']') == source.text().lastIndexOf(']'))
                    .orElseGet(
                            () -> (isCut ? new ExpressionReader(new ArrayList<>()) : expressions).formula(source, 0));
            if (isCut) {
                Range space = string.content().rangeOf(parts.end(2), parts.end(2) + 1);
                String message = "SharePoint cuts the source of forEach at its first space, even inside quotes";
                if (items instanceof Expression.Unparsed) {
                    faults.add(Problem.error(
                            EngineRule.LOOP_SPACE,
                            space,
                            message + ", and then shows nothing. Remove the spaces; a separator cannot contain one."));
                } else {
                    problems.add(Problem.warning(
                            EngineRule.LOOP_SPACE, space, message + ", and ignores the rest. Remove the spaces."));
                }
            }
        }
        return new Property(Role.LOOP, parts.group(1), member.keyRange(), string, items);
    }

    private Element.Behaviour behaviour(Json json, int depth) {
        Element.Action action = json.get("customRowAction")
                .map(source -> new Element.Action(
                        source,
                        source.string("action").flatMap(ActionType::withKey).orElse(null),
                        source.get("actionParams")
                                        .filter(params -> params.scalar().isPresent()
                                                || params.get("operator").isPresent())
                                        .isPresent()
                                ? property(Role.ACTION, source, "actionParams")
                                : null,
                        properties(Role.ACTION, source, "actionInput", name -> true)))
                .orElse(null);
        Element.Card card = json.get("customCardProps")
                .flatMap(source -> source.get("formatter")
                        .map(content -> new Element.Card(source, read(content, depth + 1, true))))
                .orElse(null);
        Element.Behaviour behaviour = new Element.Behaviour(
                action,
                card,
                property(Role.COLUMN, json, "defaultHoverField"),
                property(Role.COLUMN, json, "inlineEditField"));
        return behaviour.equals(Element.Behaviour.NONE) ? Element.Behaviour.NONE : behaviour;
    }

    @Nullable
    Property property(Role role, Json owner, String key) {
        return owner.member(key)
                .filter(member -> !(member.value() instanceof Json.Null))
                .map(member -> property(role, member))
                .orElse(null);
    }

    List<Property> properties(Role role, Json owner, String key, Predicate<String> accepted) {
        return owner.get(key).map(Json::distinctMembers).orElse(List.of()).stream()
                .filter(member -> accepted.test(member.name()))
                .map(member -> property(role, member))
                .collect(toUnmodifiableList());
    }

    private Property property(Role role, Json.Member member) {
        return new Property(role, member.name(), member.keyRange(), member.value(), value(role, member.value()));
    }

    /** {@code setValue} alone takes a list, for a multi-value column. It is read as a run of {@code appendTo}. */
    private Expression value(Role role, Json json) {
        if (role != Role.ACTION || !(json instanceof Json.Arr) || json.items().size() > Expression.MAX_DEPTH) {
            return expressions.read(json);
        }
        Expression list = new Expression.Literal(Value.empty(), json.range());
        for (Json item : json.items()) {
            list = new Expression.Call(
                    Operator.APPEND_TO, List.of(list, expressions.read(item)), json.range(), opening(json));
        }
        return list;
    }

    private static boolean isTruthy(Json json) {
        return json instanceof Json.Num number
                ? number.value() != 0
                : json instanceof Json.Bool flag
                        ? flag.value()
                        : !(json instanceof Json.Null) && !json.scalar().equals(Optional.of(""));
    }

    private static Range opening(Json json) {
        return json.scalar().isPresent()
                ? json.range()
                : new Range(json.range().start(), json.range().start() + 1);
    }
}
