package dev.listwright.assist.rules;

import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import java.util.List;
import java.util.function.Predicate;

/** What a new rule or condition starts out asking. */
public record NewRules(ListView view) {
    /** A new rule asks about the column that the last one did, or else the formatted one, and about a choice not yet used. */
    public RuleConditions after(RuleSet existing) {
        List<Condition.Simple> earlier = existing.rules().stream()
                .map(when -> when.conditions().get(0))
                .filter(Condition.Simple.class::isInstance)
                .map(Condition.Simple.class::cast)
                .toList();
        Column column = earlier.stream()
                .reduce((first, last) -> last)
                .map(Condition.Simple::column)
                .or(() -> view.column(existing.formatter().slot().column()))
                .or(() -> view.list().columns().stream()
                        .filter(own -> own.type() == ColumnType.CHOICE)
                        .findFirst())
                .or(() -> view.column(view.list().mainColumn()))
                .orElseThrow();
        List<String> unused = column.choices().stream()
                .filter(choice ->
                        earlier.stream().noneMatch(simple -> simple.values().contains(choice)))
                .toList();
        return new RuleConditions(
                false,
                List.of(Condition.Simple.of(column, ConditionType.of(column).get(0), unused)));
    }

    /** A further condition asks about a column that the rule does not ask about yet. */
    public Condition another(List<Condition> present) {
        Predicate<Column> isAsked = column -> present.stream()
                .anyMatch(condition -> condition instanceof Condition.Simple simple
                        && simple.column().equals(column));
        return view.list().columns().stream()
                .filter(column -> !isAsked.test(column) && !column.name().equals(MockList.TITLE))
                .findFirst()
                .<Condition>map(Condition.Simple::first)
                .orElse(present.get(0));
    }
}
