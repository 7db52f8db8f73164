package dev.listwright.assist;

import static java.util.stream.Collectors.toSet;

import dev.listwright.expression.Evaluator;
import dev.listwright.expression.Expression;
import dev.listwright.expression.Operator;
import dev.listwright.expression.Token;
import dev.listwright.formatter.Formatter;
import dev.listwright.list.Row;
import dev.listwright.render.Sheet;
import dev.listwright.render.Trial;
import dev.listwright.text.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Which branches of a formatter's {@code if}s the rows of a list take.
 *
 * @param total two for each {@code if}
 * @param untaken the text of each branch that no row takes, in order; those nested in one another are all listed
 */
public record BranchCoverage(int total, List<Range> untaken) {
    private static final int ROWS_TRIED = 500;

    /** Tries the first 500 rows, with their cards, both selected and not. */
    public static BranchCoverage of(Formatter formatter, Sheet sheet) {
        Set<Expression> held = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<Expression> failed = Collections.newSetFromMap(new IdentityHashMap<>());
        Evaluator watching = new Evaluator(false, (condition, outcome) -> (outcome ? held : failed).add(condition));
        List<Expression> parts = formatter.properties().stream()
                .flatMap(property -> property.value().parts().stream())
                .toList();
        List<Row> rows = sheet.rows().stream().limit(ROWS_TRIED).toList();
        Trial.run(new Sheet(sheet.view(), sheet.formatters(), Set.of(), watching), formatter, rows);
        if (parts.stream().anyMatch(part -> part.isToken(Token.IS_SELECTED))) {
            Set<Integer> all = rows.stream().map(Row::id).collect(toSet());
            Trial.run(new Sheet(sheet.view(), sheet.formatters(), all, watching), formatter, rows);
        }
        List<Expression> choices =
                parts.stream().filter(part -> part.isCallOf(Operator.IF)).toList();
        List<Range> untaken = new ArrayList<>();
        for (Expression choice : choices) {
            List<Expression> operands = choice.operands();
            if (!held.contains(operands.get(0))) {
                untaken.add(operands.get(1).range());
            }
            if (!failed.contains(operands.get(0))) {
                untaken.add(operands.get(2).range());
            }
        }
        untaken.sort(Comparator.comparingInt(Range::start));
        return new BranchCoverage(2 * choices.size(), List.copyOf(untaken));
    }

    public int taken() {
        return total - untaken.size();
    }
}
