package dev.listwright.ui.code;

import dev.listwright.assist.completion.Brackets;
import dev.listwright.ui.kit.LatestOnlyWorker;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.SelectionImpl;

/** Tints the bracket beside the caret and its partner, which a worker finds. */
final class BracketMatch implements AutoCloseable {
    private final CodeArea area;
    private final LatestOnlyWorker worker = new LatestOnlyWorker("brackets", Duration.ofMillis(60));
    private final List<SelectionImpl<Collection<String>, String, Collection<String>>> tints;

    BracketMatch(CodeArea area) {
        this.area = area;
        tints = Stream.of("bracket", "partner")
                .map(name -> new SelectionImpl<>(
                        name, area, path -> path.getStyleClass().add("bracket-match")))
                .toList();
        tints.forEach(area::addSelection);
        area.caretPositionProperty().addListener((property, was, is) -> refresh());
        area.plainTextChanges().subscribe(change -> refresh());
    }

    private void refresh() {
        tints.stream()
                .filter(tint -> tint.getLength() > 0 || tint.getStartPosition() > 0)
                .forEach(tint -> tint.selectRange(0, 0));
        String text = area.getText();
        int caret = area.getCaretPosition();
        IntStream.of(caret - 1, caret)
                .filter(offset -> offset >= 0 && offset < text.length() && Brackets.isBracket(text.charAt(offset)))
                .findFirst()
                .ifPresent(bracket -> worker.request(
                        () -> Brackets.partner(text, bracket),
                        found -> found.ifPresent(partner -> {
                            if (area.getCaretPosition() == caret
                                    && area.getText().equals(text)) {
                                tints.get(0).selectRange(bracket, bracket + 1);
                                tints.get(1).selectRange(partner, partner + 1);
                            }
                        })));
    }

    @Override
    public void close() {
        worker.close();
    }
}
