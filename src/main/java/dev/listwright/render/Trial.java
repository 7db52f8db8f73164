package dev.listwright.render;

import dev.listwright.expression.Failure;
import dev.listwright.expression.Scope;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Property;
import dev.listwright.list.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Draws everything that a formatter would, its cards and its actions' inputs included, to find where it fails. */
public final class Trial {
    private final Sheet sheet;
    private final Formatter formatter;
    private final List<Fault> faults = new ArrayList<>();

    /** How many elements the cards of the present row hold. Cards within cards multiply as loops do. */
    private int inCards;

    private Trial(Sheet sheet, Formatter formatter) {
        this.sheet = sheet;
        this.formatter = formatter;
    }

    /**
     * A failure, and where it happened.
     *
     * @param place "row 3", "group header" and so on
     */
    public record Fault(String place, Drawing.Failed failure) {}

    /** Tries the given rows, and every header and footer. */
    public static List<Fault> run(Sheet sheet, Formatter formatter, List<Row> rows) {
        Trial trial = new Trial(sheet, formatter);
        for (Row row : rows) {
            trial.tryRow(row);
        }
        formatter.roots().forEach((part, root) -> {
            if (!part.isPerRow()) {
                sheet.scopesOf(part)
                        .forEach(scope -> trial.tryRoot(part.label().toLowerCase(Locale.ROOT), root, scope));
            }
        });
        return List.copyOf(trial.faults);
    }

    private void tryRow(Row row) {
        Scope scope = sheet.scope(formatter, row);
        String place = "row " + (scope.item().index() + 1);
        formatter.roots().forEach((part, root) -> {
            if (part.isPerRow()) {
                tryRoot(place, root, scope);
            }
        });
        formatter.ownProperties().forEach(property -> tryValue(place, property, scope));
    }

    private void tryRoot(String place, Element root, Scope scope) {
        inCards = 0;
        try {
            tryTree(place, root, scope, false);
        } catch (Failure tooMany) {
            faults.add(new Fault(place, new Drawing.Failed(formatter, tooMany.problem(), false)));
        }
    }

    private void tryTree(String place, Element root, Scope scope, boolean isCard) {
        Drawing drawing = sheet.renderer().draw(formatter, root, scope);
        if (drawing instanceof Drawing.Failed failed) {
            if (isCard && failed.problem().rule().equals("limit")) {
                throw new Failure(failed.problem());
            }
            faults.add(new Fault(place, failed));
        } else if (drawing instanceof Drawing.Done done) {
            done.roots().forEach(drawn -> tryBehaviour(place, drawn, isCard));
        }
    }

    private void tryBehaviour(String place, Drawn drawn, boolean inCard) {
        if (inCard) {
            Renderer.checkCount(++inCards, drawn.element());
        }
        if (!drawn.formatter().equals(formatter)) {
            return;
        }
        Element.Behaviour behaviour = drawn.element().behaviour();
        if (behaviour.card() != null) {
            tryTree(place, behaviour.card().content(), drawn.scope(), true);
        }
        if (behaviour.action() != null) {
            Stream.concat(Stream.ofNullable(behaviour.action().params()), behaviour.action().inputs().stream())
                    .forEach(input -> tryValue(place, input, drawn.scope()));
        }
        drawn.children().forEach(child -> tryBehaviour(place, child, inCard));
    }

    private void tryValue(String place, Property property, Scope scope) {
        try {
            sheet.evaluate(property, scope);
        } catch (Failure failure) {
            faults.add(new Fault(place, new Drawing.Failed(formatter, failure.problem(), false)));
        }
    }
}
