package dev.listwright.ui.code;

import com.sun.javafx.font.PGFont;
import com.sun.javafx.geom.BaseBounds;
import com.sun.javafx.geom.RectBounds;
import com.sun.javafx.geom.transform.BaseTransform;
import com.sun.javafx.scene.text.GlyphList;
import com.sun.javafx.scene.text.TextSpan;
import com.sun.javafx.text.PrismTextLayout;
import com.sun.javafx.text.TextLine;
import com.sun.javafx.text.TextRun;
import java.util.function.BooleanSupplier;
import javafx.scene.shape.PathElement;
import org.jspecify.annotations.Nullable;

/**
 * JavaFX's layout of one line of text, with every row after the first moved to the right. The rows are broken at the width
 * that those have, and a run of negative width gives the first row the difference back.
 */
final class HangingTextLayout extends PrismTextLayout {

    /** Rows hang so much deeper than the indent, so that they are not taken for keys. */
    private static final int EXTRA_COLUMNS = 2;

    private final BooleanSupplier isWrapping;

    private int leadingTabs;
    private int indent;
    private float columnWidth;
    private float fullWidth;
    private float hang;

    /** True from the breaking of the rows until they have been moved. */
    private boolean isPending;

    HangingTextLayout(BooleanSupplier isWrapping) {
        this.isWrapping = isWrapping;
    }

    @Override
    public boolean setContent(TextSpan[] spans) {
        boolean isChanged = super.setContent(spans);
        if (isChanged && spans.length > 0 && spans[0].getFont() instanceof PGFont font) {
            String first = spans[0].getText();
            leadingTabs = (int) first.chars().takeWhile(c -> c == '\t').count();
            indent = first.chars()
                    .takeWhile(c -> c == ' ' || c == '\t')
                    .map(c -> c == ' ' ? 1 : VisibleColumns.TAB_WIDTH)
                    .sum();
            columnWidth = font.getStrike(BaseTransform.IDENTITY_TRANSFORM).getCharAdvance(' ');
            setWrapWidth(fullWidth);
        }
        return isChanged;
    }

    /** However deep the indent is, the rows keep half of the width. */
    @Override
    public boolean setWrapWidth(float width) {
        fullWidth = width;
        float wanted = isWrapping.getAsBoolean() && columnWidth > 0
                ? columnWidth * Math.min(indent + EXTRA_COLUMNS, (int) (width / 2 / columnWidth))
                : 0;
        if (wanted != hang) {
            hang = wanted;
            // JavaFX keeps its rows if they fit the new width.
            super.setWrapWidth(0);
        }
        return super.setWrapWidth(width - hang);
    }

    /** The spacer follows the leading tabs, whose widths depend on where they start. */
    @Override
    public void addTextRun(TextRun run) {
        if (run.getStart() == leadingTabs && run.getLength() > 0) {
            super.addTextRun(new SpacerRun());
        }
        super.addTextRun(run);
    }

    private void moveRows() {
        com.sun.javafx.scene.text.TextLine[] rows = super.getLines();
        for (int index = 1; isPending && index < rows.length; index++) {
            TextLine row = (TextLine) rows[index];
            row.setAlignment(hang);
            for (TextRun run : row.getRuns()) {
                run.setLocation(run.getLocation().x + hang, run.getLocation().y);
            }
        }
        isPending = false;
    }

    @Override
    public GlyphList[] getRuns() {
        moveRows();
        return super.getRuns();
    }

    @Override
    public BaseBounds getBounds(TextSpan filter, BaseBounds bounds) {
        moveRows();
        return super.getBounds(filter, bounds);
    }

    @Override
    public PathElement[] getCaretShape(int offset, boolean isLeading, float x, float y) {
        moveRows();
        return super.getCaretShape(offset, isLeading, x, y);
    }

    @Override
    public Hit getHitInfo(float x, float y) {
        moveRows();
        return super.getHitInfo(x, y);
    }

    @Override
    public PathElement[] getRange(int start, int end, int type, float x, float y) {
        moveRows();
        return super.getRange(start, end, type, x, y);
    }

    /** Its width is negative while the rows are broken, and nothing once they are placed. */
    private final class SpacerRun extends TextRun {
        SpacerRun() {
            super(leadingTabs, 0, (byte) 0, false, 0, new Spacer(), 0, false);
        }

        /** Each run is copied when the rows are broken again. */
        @Override
        public TextRun unwrap() {
            return new SpacerRun();
        }

        @Override
        public void setEmbedded(RectBounds bounds, int length) {
            super.setEmbedded(bounds, length);
            setWidth(-hang);
            isPending = true;
        }

        @Override
        public void setLine(TextLine line) {
            super.setLine(line);
            setWidth(0);
            line.setWidth(line.getBounds().getWidth() + hang);
        }
    }

    /** With no font, it is laid out as an embedded node is. With no text, it moves no offset. */
    private static final class Spacer implements TextSpan {
        @Override
        public String getText() {
            return "";
        }

        @Override
        public @Nullable Object getFont() {
            return null;
        }

        @Override
        public RectBounds getBounds() {
            return new RectBounds(0, 0, 0, 0);
        }
    }
}
