package dev.listwright.convert.box;

import dev.listwright.convert.css.Cascade;
import dev.listwright.convert.css.ComputedStyle;
import dev.listwright.convert.source.ConversionNotes;
import dev.listwright.convert.source.Mockup;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.list.Context;
import dev.listwright.list.MockList;
import dev.listwright.text.InputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/**
 * A mockup's boxes, with nothing left in them that SharePoint lacks.
 *
 * @param likeItems how many like cards or rows the mockup has; 0 if no template can be made
 * @param rows the values that differ between them, if a template was made
 */
public record BoxTree(Box root, int likeItems, List<Map<String, String>> rows) {
    private static final int TILE_WIDTH = 280;
    private static final int WIDEST_TILE = 720;

    /** @param templateFor the list that a template's columns are for; null to keep like items as they are */
    public static BoxTree of(
            Mockup mockup,
            Document document,
            Cascade cascade,
            FormatterKind kind,
            @Nullable MockList templateFor,
            ConversionNotes notes)
            throws InputException {
        Box body = new BoxBuilder(mockup, cascade, notes).build(document);
        WhiteSpace.trim(body);
        if (body.children().isEmpty()) {
            throw new InputException("The mockup has nothing to show: no text and no visible element.");
        }
        Optional<RepeatedItems> repeats = RepeatedItems.find(body);
        boolean templated = templateFor != null && repeats.isPresent();
        Box root = RootChooser.fit(
                templateFor != null && repeats.isPresent()
                        ? repeats.get().template(templateFor, notes)
                        : RootChooser.choose(body, notes),
                kind);
        new CssFallbacks(notes)
                .lower(
                        root,
                        kind == FormatterKind.GALLERY
                                ? new CssFallbacks.Room(tileWidth(root), true)
                                : new CssFallbacks.Room(Context.Viewport.DESKTOP.width(), false));
        new BoxPruner(notes).prune(root, false);
        return new BoxTree(
                root,
                repeats.map(RepeatedItems::count).orElse(0),
                templated ? repeats.orElseThrow().rows() : List.of());
    }

    /** The likely size of the content as a tile. */
    public Context.Viewport size() {
        double width = tileWidth(root);
        return new Context.Viewport((int) Math.ceil(width), (int) Math.ceil(SizeEstimate.height(root, width)));
    }

    private static double tileWidth(Box root) {
        ComputedStyle style = root.style();
        if (style.pixels("width").isPresent() || style.pixels("max-width").isPresent()) {
            return SizeEstimate.contentWidth(root, Context.Viewport.DESKTOP.width()) + style.inset("left", "right");
        }
        boolean sideBySide = root.isGrid()
                || (root.isFlex() && !root.isColumn())
                || root.display().equals("table");
        double fixed = root.all().stream()
                        .filter(box -> box.style().pixels("width").isPresent()
                                || box.style().pixels("max-width").isPresent())
                        .mapToDouble(SizeEstimate::width)
                        .max()
                        .orElse(0)
                + style.inset("left", "right");
        boolean isOneThing = root.children().size() == 1
                && root.isFlex()
                && root.children().get(0).style().pixels("width").isPresent();
        return isOneThing
                ? fixed
                : Math.max(
                        TILE_WIDTH, Math.max(fixed, sideBySide ? Math.min(SizeEstimate.width(root), WIDEST_TILE) : 0));
    }
}
