package dev.listwright.render.page;

import static java.util.Objects.requireNonNullElse;

import dev.listwright.expression.Value;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.ElementType;
import dev.listwright.formatter.Styles;
import dev.listwright.json.Json;
import dev.listwright.look.Fonts;
import dev.listwright.look.Icons;
import dev.listwright.render.Drawn;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Writes the drawn elements of one region as HTML. */
final class ElementWriter {
    private final PageWriter page;
    private final HtmlWriter html;
    private final Set<String> revealed;
    private final List<Drawn> written = new ArrayList<>();

    ElementWriter(PageWriter page, Set<String> revealed) {
        this.revealed = revealed;
        this.page = page;
        html = page.html;
    }

    List<Drawn> written() {
        return written;
    }

    void write(Drawn drawn) {
        ElementType type = drawn.element().type();
        // A browser draws no HTML inside a drawing, and its parser would break out of the drawing on meeting any.
        if (html.isInside("svg") && type != ElementType.PATH && type != ElementType.SVG && type != ElementType.A) {
            return;
        }
        if (!page.limit.admitsElement()) {
            return;
        }
        written.add(drawn);
        boolean isRevealed = !revealed.isEmpty() && drawn.isHidden() && revealed.contains(mark(drawn));
        if (page.live && isIdle(drawn) && !isRevealed) {
            html.open(tag(drawn)).style("display:none");
            writeMarks(drawn);
            html.close();
            return;
        }
        String icon = drawn.attribute("iconName").strip();
        String classes = classes(drawn, icon);
        if (type == ElementType.IMG) {
            html.image(classes, page.pictures.resolve(drawn.attribute("src")));
        } else {
            html.open(tag(drawn), classes);
        }
        writeAttributes(isRevealed ? revealed(drawn) : drawn);
        if (type == ElementType.FILEPREVIEW) {
            writeFilePreview(drawn);
        } else if (type != ElementType.IMG) {
            if (!icon.isEmpty() && !html.isInside("svg")) {
                html.glyph(icon);
            }
            if (drawn.text() != null && !html.isInside("svg")) {
                html.text(page.limit.admit(drawn.text()));
            }
            drawn.children().forEach(this::write);
        }
        html.close();
    }

    /** Faint, and with the display that it has in the rows that show it. */
    private static Drawn revealed(Drawn drawn) {
        Map<String, String> styles = new LinkedHashMap<>(drawn.styles());
        styles.remove("display");
        drawn.element().displayWhenShown().ifPresent(display -> styles.put("display", display));
        styles.put("visibility", "visible");
        styles.put("opacity", "0.45");
        return new Drawn(
                drawn.formatter(),
                drawn.element(),
                drawn.scope(),
                drawn.attributes(),
                styles,
                drawn.text(),
                drawn.children());
    }

    private String mark(Drawn drawn) {
        return page.sheet.formatters().all().indexOf(drawn.formatter()) + "."
                + drawn.element().id();
    }

    /** Whether a live page can do without an element's content. A hidden card can still be opened from the outline. */
    private static boolean isIdle(Drawn drawn) {
        return "none".equals(drawn.styles().get("display")) && !drawn.holdsCard();
    }

    /** Nestings that an HTML parser would tear apart get a neutral tag, and a class with the same look. */
    private String tag(Drawn drawn) {
        ElementType type = drawn.element().type();
        return switch (type) {
            case FILEPREVIEW -> "div";
            case P -> drawn.children().isEmpty() ? "p" : "div";
            case A, BUTTON -> html.isInside(type.key()) && !html.isInside("svg") ? "span" : type.key();
            default -> type.key();
        };
    }

    private String classes(Drawn drawn, String icon) {
        ElementType type = drawn.element().type();
        Element.Behaviour behaviour = drawn.element().behaviour();
        String added = (tag(drawn).equals(type.key()) ? "" : " lw-" + type.key())
                + (!icon.isEmpty() && Icons.named(icon).isPresent() ? iconClasses(drawn) : "")
                + (holdsTallDrawing(drawn) ? " lw-holds-drawing" : "")
                + (behaviour.inlineEdit() != null ? " lw-editable" : "");
        return added.isEmpty() ? drawn.attribute("class") : (drawn.attribute("class") + added).strip();
    }

    private static boolean holdsTallDrawing(Drawn drawn) {
        return drawn.children().size() == 1
                && drawn.children().get(0).element().type() == ElementType.SVG
                && "100%".equals(drawn.children().get(0).styles().get("height"));
    }

    /** In SharePoint the glyph is a character, so no line breaks between it and a word that follows. */
    private static String iconClasses(Drawn drawn) {
        return drawn.text() != null && !drawn.text().contains(" ") ? " lw-icon lw-unbroken" : " lw-icon";
    }

    private void writeAttributes(Drawn drawn) {
        drawn.attributes().forEach((name, value) -> {
            switch (name) {
                case "class", "iconName", "src" -> {}
                // The live page never navigates: a click is reported, and the address is looked up again.
                case "href" -> html.attribute(name, page.live ? "#" : value);
                default -> html.attribute(name, value);
            }
        });
        StringBuilder style = new StringBuilder();
        drawn.styles()
                .forEach((name, value) -> style.append(name)
                        .append(':')
                        .append(Fonts.adapt(name, value))
                        .append(';'));
        html.style(style.toString());
        page.assets.useWeight(
                drawn.styles().getOrDefault("font-weight", drawn.styles().containsKey("font") ? "bold" : ""));
        if (drawn.styles().containsKey("font-style") || drawn.styles().containsKey("font")) {
            page.assets.useItalic();
        }
        if (page.live) {
            writeMarks(drawn);
        }
    }

    private void writeMarks(Drawn drawn) {
        html.attribute("data-e", mark(drawn));
        Element.Behaviour behaviour = drawn.element().behaviour();
        Element.Card card = behaviour.card();
        boolean isLink =
                drawn.element().type() == ElementType.A && drawn.attributes().containsKey("href");
        if (isLink
                || behaviour.action() != null
                || behaviour.inlineEdit() != null
                || (card != null && !card.opensOnHover())) {
            html.attribute("data-click", "");
        }
        if (isVacant(drawn)) {
            html.attribute("data-vacant", "");
        }
        if (card != null ? card.opensOnHover() : behaviour.hoverField() != null) {
            html.attribute("data-hover", "");
        }
    }

    /** A row or a stack with nothing in it yet, which has no size unless the canvas gives it one. */
    private static boolean isVacant(Drawn drawn) {
        return drawn.text() == null
                && drawn.element().children().isEmpty()
                && "flex".equals(drawn.styles().get("display"))
                && drawn.attributes().isEmpty()
                && drawn.styles().keySet().stream()
                        .allMatch(style -> style.matches("display|flex.*|.*gap|align-.*|justify-.*"));
    }

    private void writeFilePreview(Drawn drawn) {
        String extension = requireNonNullElse(drawn.scope().readField("File_x0020_Type", List.of()), Value.empty())
                .text(drawn.scope().context());
        String thumbnail = page.pictures.resolve(drawn.attribute("src"));
        if (!thumbnail.isEmpty()) {
            html.image("lw-thumbnail", thumbnail).close();
        }
        String prefix = thumbnail.isEmpty() ? "fileTypeIcon" : "brandTypeIcon";
        Json props = drawn.element()
                .source()
                .get("filePreviewProps")
                .orElse(drawn.element().source());
        html.image(
                        (thumbnail.isEmpty() ? "lw-file-type " : "lw-brand ")
                                + props.string(prefix + "Class").orElse(""),
                        PlaceholderPictures.fileIcon(extension, thumbnail.isEmpty() ? 96 : 24))
                .style(constantStyles(props, prefix + "Style"))
                .close();
    }

    /** The styles under a key that takes no expressions. Their names may be in camel case. */
    static String constantStyles(Json owner, String key) {
        StringBuilder css = new StringBuilder();
        for (Json.Member member : owner.get(key).map(Json::members).orElse(List.of())) {
            String name = member.name().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
            member.value()
                    .scalar()
                    .filter(value -> Styles.named(name).isPresent()
                            && Styles.refusal(name, value).isEmpty())
                    .ifPresent(
                            value -> css.append(name).append(':').append(value).append(';'));
        }
        return css.toString();
    }
}
