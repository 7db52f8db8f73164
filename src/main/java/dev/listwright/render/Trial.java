package dev.listwright.render;

import dev.listwright.expression.Failure;
import dev.listwright.expression.Scope;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Property;
import dev.listwright.list.Row;
import dev.listwright.text.EngineRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Draws everything that a formatter would, its cards and its actions' inputs included, to find where it fails. */
public final class Trial implements Renderer.Listener {
    private final Sheet sheet;
    private final Formatter formatter;
    private final List<Fault> faults = new ArrayList<>();

    /** The faults of the rows that something else has drawn, by root and row ID. */
    private final IdentityHashMap<Element, Map<Integer, List<Fault>>> drawnAlready = new IdentityHashMap<>();

    /** How many elements the cards of the present row hold. Cards within cards multiply as loops do. */
    private int inCards;

    /** A trial that can {@linkplain Sheet#watchedBy watch} a page being drawn, so that no row need be drawn again. */
    public Trial(Sheet sheet, Formatter formatter) {
        this.sheet = sheet;
        this.formatter = formatter;
        formatter.roots().forEach((part, root) -> {
            if (part.isPerRow()) {
                drawnAlready.put(root, new HashMap<>());
            }
        });
    }

    /**
     * A failure, and where it happened.
     *
     * @param place "row 3", "group header" and so on
     */
    public record Fault(String place, Drawing.Failed failure) {}

    /** Tries the given rows, and every header and footer. */
    public static List<Fault> run(Sheet sheet, Formatter formatter, List<Row> rows) {
        return new Trial(sheet, formatter).finish(rows);
    }

    @Override
    public void drew(Element root, Scope scope, Drawing drawing) {
        Map<Integer, List<Fault>> byRow = drawnAlready.get(root);
        if (byRow != null) {
            tryRoot(placeOf(scope), drawing);
            byRow.put(scope.item().row().id(), List.copyOf(faults));
            faults.clear();
        }
    }

    /** Tries those of the rows that it has not seen drawn, and every header and footer, and gives all faults in order. */
    public List<Fault> finish(List<Row> rows) {
        rows.forEach(this::tryRow);
        formatter.roots().forEach((part, root) -> {
            if (!part.isPerRow()) {
                sheet.scopesOf(part)
                        .forEach(scope -> tryRoot(part.label().toLowerCase(Locale.ROOT), draw(root, scope)));
            }
        });
        return List.copyOf(faults);
    }

    private static String placeOf(Scope scope) {
        return "row " + (scope.item().index() + 1);
    }

    private Drawing draw(Element root, Scope scope) {
        return sheet.renderer().draw(formatter, root, scope);
    }

    private void tryRow(Row row) {
        Scope scope = sheet.scope(formatter, row);
        String place = placeOf(scope);
        formatter.roots().forEach((part, root) -> {
            List<Fault> known = drawnAlready.getOrDefault(root, Map.of()).get(row.id());
            if (known != null) {
                faults.addAll(known);
            } else if (part.isPerRow()) {
                tryRoot(place, draw(root, scope));
            }
        });
        formatter.ownProperties().forEach(property -> tryValue(place, property, scope));
    }

    private void tryRoot(String place, Drawing drawing) {
        inCards = 0;
        try {
            tryTree(place, drawing, false);
        } catch (Failure tooMany) {
            faults.add(new Fault(place, new Drawing.Failed(formatter, tooMany.problem(), false)));
        }
    }

    private void tryTree(String place, Drawing drawing, boolean isCard) {
        if (drawing instanceof Drawing.Failed failed) {
            if (isCard && failed.problem().is(EngineRule.LIMIT)) {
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
            tryTree(place, draw(behaviour.card().content(), drawn.scope()), true);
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
