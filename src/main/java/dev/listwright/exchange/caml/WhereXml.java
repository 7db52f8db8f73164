package dev.listwright.exchange.caml;

import static java.util.Objects.requireNonNull;

import dev.listwright.list.CellDate;
import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.Context;
import dev.listwright.list.ListView;
import dev.listwright.list.ViewFilter;
import dev.listwright.list.ViewFilter.Condition;
import dev.listwright.list.ViewFilter.Group;
import dev.listwright.list.ViewFilter.Test;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The {@code <Where>} element of a view's query. */
final class WhereXml {
    private static final int MAX_DEPTH = 40;
    private static final Map<Test, String> NAMES = Map.of(
            Test.EQUALS,
            "Eq",
            Test.DIFFERS,
            "Neq",
            Test.ABOVE,
            "Gt",
            Test.AT_LEAST,
            "Geq",
            Test.BELOW,
            "Lt",
            Test.AT_MOST,
            "Leq",
            Test.BEGINS_WITH,
            "BeginsWith",
            Test.CONTAINS,
            "Contains",
            Test.BLANK,
            "IsNull",
            Test.FILLED,
            "IsNotNull");

    private WhereXml() {}

    /** @param skipped is given the name of each test that cannot be made here, and that every row therefore passes */
    static Group read(XmlElement where, Consumer<String> skipped) {
        ViewFilter filter = group(false, where.children(), skipped, 0);
        return filter instanceof Group group ? group : new Group(false, List.of(filter));
    }

    /** CAML joins conditions two at a time. A chain of one kind becomes one group. */
    private static ViewFilter group(boolean any, List<XmlElement> operands, Consumer<String> skipped, int depth) {
        List<ViewFilter> parts = new ArrayList<>();
        for (XmlElement operand : operands) {
            ViewFilter part = operand.is(any ? "Or" : "And")
                    ? group(any, operand.children(), skipped, depth)
                    : read(operand, skipped, depth + 1);
            if (any && part.equals(ViewFilter.NONE)) {
                return part;
            }
            parts.addAll(part instanceof Group inner && inner.any() == any ? inner.parts() : List.of(part));
        }
        return parts.size() == 1 ? parts.get(0) : new Group(any, parts);
    }

    private static ViewFilter read(XmlElement test, Consumer<String> skipped, int depth) {
        if ((test.is("And") || test.is("Or")) && depth < MAX_DEPTH) {
            return group(test.is("Or"), test.children(), skipped, depth);
        }
        XmlElement field = test.child("FieldRef").orElse(null);
        String name = test.is("In") || test.is("Includes") ? "Eq" : test.is("NotIncludes") ? "Neq" : test.name();
        Test known = NAMES.entrySet().stream()
                .filter(entry -> entry.getValue().equalsIgnoreCase(name))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
        if (field == null || known == null) {
            // That is how a calendar asks for the month on show.
            if (!test.is("DateRangesOverlap")) {
                skipped.accept(test.name());
            }
            return ViewFilter.NONE;
        }
        String column = StoredField.behind(field.attribute("Name"));
        List<ViewFilter> conditions = test.find("Value").stream()
                .<ViewFilter>map(value -> new Condition(column, known, known.takesValue() ? valueOf(value, field) : ""))
                .toList();
        return conditions.size() > 1
                ? new Group(true, conditions)
                : conditions.stream().findFirst().orElse(new Condition(column, known, ""));
    }

    private static String valueOf(XmlElement value, XmlElement field) {
        XmlElement today = value.child("Today").or(() -> value.child("Now")).orElse(null);
        if (today != null) {
            String days = (today.attribute("OffsetDays") + today.attribute("Offset")).strip();
            return Condition.today(days.matches("[+-]?[0-9]{1,5}") ? Integer.parseInt(days) : 0);
        }
        if (value.child("UserID").isPresent()) {
            return Condition.ME;
        }
        String type = value.attribute("Type");
        if (type.equalsIgnoreCase("Boolean")) {
            return value.text().strip().matches("(?i)1|true|yes") ? "Yes" : "No";
        }
        return type.equalsIgnoreCase("DateTime")
                ? value.text().strip().replaceFirst("T00:00:00Z?$", "")
                : value.text() + (field.isOn("LookupId") ? ";#" : "");
    }

    /** With no children if the view shows every row. */
    static XmlTag write(ListView view) {
        return new XmlTag("Where")
                .addAll(write(view.settings().filter(), view).stream().toList());
    }

    private static Optional<XmlTag> write(ViewFilter filter, ListView view) {
        if (filter instanceof Condition condition) {
            return view.column(condition.column()).map(column -> write(condition, column, view.context()));
        }
        Group group = (Group) filter;
        return join(
                group.any() ? "Or" : "And",
                group.parts().stream()
                        .flatMap(part -> write(part, view).stream())
                        .toList());
    }

    /** By halves, since SharePoint limits how deep a query may be. */
    private static Optional<XmlTag> join(String name, List<XmlTag> parts) {
        int half = parts.size() / 2;
        return half == 0
                ? parts.stream().findFirst()
                : Optional.of(new XmlTag(name)
                        .add(join(name, parts.subList(0, half)).orElseThrow())
                        .add(join(name, parts.subList(half, parts.size())).orElseThrow()));
    }

    private static XmlTag write(Condition condition, Column column, Context context) {
        boolean isById = condition.value().endsWith(";#");
        XmlTag test = new XmlTag(requireNonNull(NAMES.get(condition.test())))
                .add(ViewXml.fieldRef(column.name()).with("LookupId", isById ? "TRUE" : ""));
        if (!condition.test().takesValue()) {
            return test;
        }
        XmlTag value = new XmlTag("Value")
                .with(
                        "Type",
                        condition.isMe() || isById
                                ? "Integer"
                                : FieldXml.nameOf(column.type().single()));
        CellValue parsed = condition.valueIn(column, context);
        if (condition.isMe()) {
            value.add(new XmlTag("UserID").with("Type", "Integer"));
        } else if (condition.daysFromToday().isPresent()) {
            int days = condition.daysFromToday().getAsInt();
            value.add(new XmlTag("Today").with("OffsetDays", days == 0 ? "" : String.valueOf(days)));
        } else if (parsed instanceof CellDate date) {
            value.text(LocalDate.ofInstant(date.resolve(context), context.siteZone()) + "T00:00:00Z");
        } else {
            value.text(
                    parsed instanceof CellValue.Flag flag
                            ? (flag.value() ? "1" : "0")
                            : condition.value().replaceFirst(";#$", ""));
        }
        return test.add(value);
    }
}
