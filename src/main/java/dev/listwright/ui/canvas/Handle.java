package dev.listwright.ui.canvas;

import dev.listwright.formatter.Element;
import dev.listwright.formatter.ElementType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;

/** The grips on the selected element: where each is, and which styles a drag of it sets. */
enum Handle {
    WIDTH("Width", Cursor.E_RESIZE, "width"),
    HEIGHT("Height", Cursor.S_RESIZE, "height"),
    SIZE("Size", Cursor.SE_RESIZE, "width", "height"),
    PADDING_TOP("Padding", Cursor.N_RESIZE, "padding-top", "padding"),
    PADDING_RIGHT("Padding", Cursor.E_RESIZE, "padding-right", "padding"),
    PADDING_BOTTOM("Padding", Cursor.S_RESIZE, "padding-bottom", "padding"),
    PADDING_LEFT("Padding", Cursor.W_RESIZE, "padding-left", "padding"),
    GAP("Gap", Cursor.MOVE, "gap"),
    RADIUS("Corners", Cursor.CROSSHAIR, "border-radius"),
    TILE("Tile", Cursor.SE_RESIZE);

    /** A box must be this large on the screen to have grips inside it, and still be picked up by its middle. */
    private static final double ROOM = 34;
    /** Keeps the grips inside a box clear of those on its edge. */
    private static final double INSET = 6;

    private final String label;
    private final Cursor cursor;
    private final List<String> styles;

    Handle(String label, Cursor cursor, String... styles) {
        this.label = label;
        this.cursor = cursor;
        this.styles = List.of(styles);
    }

    String label() {
        return label;
    }

    Cursor cursor() {
        return cursor;
    }

    boolean isPadding() {
        return styles.contains("padding");
    }

    boolean isSize() {
        return this == WIDTH || this == HEIGHT || this == SIZE;
    }

    /** The style that a drag would overwrite, though it is a formula. */
    Optional<String> formulaIn(Element element) {
        return styles.stream().filter(element::computesStyle).findFirst();
    }

    /** Its place on the canvas, if the element has this grip. */
    Optional<Point2D> placeOn(CanvasSelection.Selected selected, double zoom) {
        ElementBox box = selected.box();
        Rectangle2D edge = Rectangles.scaled(box.bounds(), zoom);
        Rectangle2D inner = Rectangles.overlap(
                Rectangles.scaled(box.contentBounds(), zoom), Rectangles.inset(edge, new Insets(INSET), 1));
        double centre = Axis.HORIZONTAL.middle(edge);
        double middle = Axis.VERTICAL.middle(edge);
        Point2D place = switch (this) {
            case WIDTH -> new Point2D(edge.getMaxX() + 1, middle);
            case HEIGHT -> new Point2D(centre, edge.getMaxY() + 2);
            case SIZE -> new Point2D(edge.getMaxX() + 1, edge.getMaxY() + 2);
            case PADDING_TOP -> new Point2D(centre, inner.getMinY());
            case PADDING_RIGHT -> new Point2D(inner.getMaxX(), middle);
            case PADDING_BOTTOM -> new Point2D(centre, inner.getMaxY());
            case PADDING_LEFT -> new Point2D(inner.getMinX(), middle);
            case GAP ->
                box.gaps().stream()
                        .findFirst()
                        .map(gap -> Rectangles.scaled(gap, zoom))
                        .map(gap -> new Point2D(Axis.HORIZONTAL.middle(gap), Axis.VERTICAL.middle(gap)))
                        .orElse(Point2D.ZERO);
            case RADIUS -> {
                double in = Math.min(
                        INSET + box.pixels("border-top-left-radius") * zoom * 0.3,
                        Math.max(3, Math.min(edge.getWidth(), edge.getHeight()) / 4));
                yield new Point2D(edge.getMinX() + in, edge.getMinY() + in);
            }
            case TILE ->
                new Point2D(
                                selected.region().bounds().getMaxX(),
                                selected.region().bounds().getMaxY())
                        .multiply(zoom);
        };
        return Optional.of(place).filter(any -> isOffered(selected, edge));
    }

    private boolean isOffered(CanvasSelection.Selected selected, Rectangle2D edge) {
        ElementBox box = selected.box();
        boolean isStyled = !box.isReference() && box.element().type() != ElementType.PATH;
        boolean isSized = isStyled && !(selected.region().isTile() && box.isSurface());
        boolean isPicture = box.element().attribute("src").isPresent();
        boolean isPadded = isStyled
                && !isPicture
                && (box.isPainted()
                        || (!box.flow().isEmpty() && edge.getHeight() >= ROOM)
                        || !box.contentBounds().equals(box.paddingBounds()));
        return switch (this) {
            case WIDTH, HEIGHT -> isSized;
            case SIZE -> isSized && Math.min(edge.getWidth(), edge.getHeight()) >= 14;
            case PADDING_TOP, PADDING_BOTTOM -> isPadded && edge.getHeight() >= ROOM;
            case PADDING_LEFT, PADDING_RIGHT -> isPadded && edge.getWidth() >= ROOM && edge.getHeight() >= 14;
            case GAP -> !box.gaps().isEmpty();
            case RADIUS -> isStyled && (box.isPainted() || isPicture) && edge.getWidth() >= 20;
            case TILE -> selected.region().isTile() && box.slot().kind().isView();
        };
    }

    /**
     * The styles, in pixels, after a drag.
     *
     * @param even whether a padding is for all sides, and a size keeps its proportions
     */
    Map<String, Double> dragged(ElementBox box, Point2D by, boolean even) {
        Rectangle2D sized = box.style("box-sizing").equals("border-box") ? box.bounds() : box.contentBounds();
        double padding = isPadding() ? box.pixels(styles.get(0)) : 0;
        double value = switch (this) {
            case WIDTH, SIZE -> Math.max(1, sized.getWidth() + by.getX());
            case HEIGHT -> Math.max(1, sized.getHeight() + by.getY());
            case PADDING_TOP -> padding + by.getY();
            case PADDING_RIGHT -> padding - by.getX();
            case PADDING_BOTTOM -> padding - by.getY();
            case PADDING_LEFT -> padding + by.getX();
            case GAP -> box.gap() + box.axis().of(by);
            case RADIUS -> {
                double round =
                        Math.ceil(Math.min(box.bounds().getWidth(), box.bounds().getHeight()) / 2);
                yield Math.min(
                        round, Math.min(round, box.pixels("border-top-left-radius")) + (by.getX() + by.getY()) / 2);
            }
            case TILE -> 0;
        };
        Map<String, Double> set = new LinkedHashMap<>();
        styles.stream().limit(1).forEach(style -> set.put(even && isPadding() ? "padding" : style, Math.max(0, value)));
        if (this == SIZE) {
            boolean keepsShape = even != box.element().attribute("src").isPresent();
            set.put(
                    "height",
                    Math.max(
                            1,
                            keepsShape && sized.getWidth() > 0
                                    ? value * sized.getHeight() / sized.getWidth()
                                    : sized.getHeight() + by.getY()));
        }
        return set;
    }
}
