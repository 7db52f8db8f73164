package dev.listwright.ui.code;

import dev.listwright.text.Range;
import dev.listwright.text.TextEdit;
import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.fxmisc.richtext.CodeArea;

/**
 * The whole text of an editor, of which its area may hold only a {@link TextPart}. Offsets here count in the whole text.
 */
final class EditorText {
    private final CodeArea area;
    private final ReadOnlyObjectWrapper<TextPart> part = new ReadOnlyObjectWrapper<>(TextPart.EMPTY);
    private String whole = "";
    private boolean mayBeInParts;
    private boolean isLoading;

    /** Make this before anything else listens to the area. */
    EditorText(CodeArea area) {
        this.area = area;
        area.multiPlainChanges().subscribe(changes -> {
            if (!isLoading) {
                whole = isInParts()
                        ? whole.substring(0, start())
                                + area.getText()
                                + whole.substring(part().range().end())
                        : area.getText();
                part.set(part().withLength(area.getLength()));
            }
        });
    }

    void allowParts() {
        mayBeInParts = true;
    }

    String whole() {
        return whole;
    }

    TextPart part() {
        return part.get();
    }

    ReadOnlyObjectProperty<TextPart> partProperty() {
        return part.getReadOnlyProperty();
    }

    boolean isInParts() {
        return part().range().length() < whole.length();
    }

    /** Whether the area is being given another part, which is no edit. */
    boolean isLoading() {
        return isLoading;
    }

    /** Where the area's text starts. */
    int start() {
        return part().range().start();
    }

    int caret() {
        return start() + area.getCaretPosition();
    }

    Range selection() {
        return new Range(
                start() + area.getSelection().getStart(),
                start() + area.getSelection().getEnd());
    }

    /** An offset in the area, or else the nearer end of the area. */
    int inArea(int offset) {
        return Math.max(0, Math.min(offset - start(), area.getLength()));
    }

    /** Whether the area can take an edit as it is, without being given another part. */
    boolean takes(TextEdit edit, String result) {
        if (!mayBeInParts) {
            return true;
        }
        boolean isSmall = edit.inserted().length() + edit.removed().length() < 5_000;
        return isInParts()
                ? isSmall && part().range().contains(new Range(edit.start(), edit.removedEnd()))
                : TextPart.fitsWhole(result);
    }

    /** Takes another text, and shows it from about an offset on. */
    void load(String text, int offset) {
        show(text, TextPart.fitsWhole(text) ? TextPart.whole(text) : TextPart.around(text, offset));
    }

    /** Brings an offset into the area. */
    void reach(int offset) {
        if (isInParts() && !part().range().touches(offset)) {
            load(whole, Math.min(offset, whole.length()));
        }
    }

    void turn(boolean forward) {
        show(whole, forward ? part().next(whole) : part().previous(whole));
    }

    private void show(String text, TextPart shown) {
        isLoading = true;
        whole = text;
        part.set(shown);
        area.replaceText(shown.range().cutFrom(text));
        area.setParagraphStyle(0, List.of());
        isLoading = false;
        area.getUndoManager().forgetHistory();
        area.moveTo(0);
        area.scrollToPixel(0, 0);
    }
}
