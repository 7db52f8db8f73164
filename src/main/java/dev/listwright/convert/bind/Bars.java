package dev.listwright.convert.bind;

import dev.listwright.convert.box.Box;
import dev.listwright.convert.css.CssTerm;
import dev.listwright.list.Column;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises the filled part of a bar or a ring, and makes its size follow a number column. */
final class Bars {
    private static final Pattern PERCENT = Pattern.compile("\\d{1,3}(\\.\\d+)?%|0");
    private static final double TALLEST = 40;

    private Bars() {}

    static List<Field> find(TemplateBox root) {
        return root.all().stream()
                .filter(Bars::isBar)
                .map(part -> new Field(
                        part,
                        TextKind.PERCENT,
                        part.values(Bars::percentOf).stream()
                                .map(percent -> new TextValue("", percent, "", TextKind.PERCENT))
                                .toList(),
                        NameHints.of(part, List.of())))
                .toList();
    }

    private static String percentOf(Box box) {
        return box.arc().isPresent()
                ? Math.round(box.arc().get().percent()) + "%"
                : PERCENT.matcher(box.style().get("width")).matches()
                        ? box.style().get("width").replaceFirst("^0$", "0%")
                        : "";
    }

    /** The first painted box in a low, painted track, with a width in percent and no words but that figure. */
    private static boolean isBar(TemplateBox part) {
        Box box = part.box();
        Box track = part.parent().map(TemplateBox::box).orElse(null);
        if (box.arc().isPresent() || track == null) {
            return track != null;
        }
        boolean isLayer = track.isAbsolute() && track.element() == null;
        return PERCENT.matcher(box.style().get("width")).matches()
                && !box.isReplaced()
                && box.isPainted()
                && track.children().get(0).equals(box)
                && track.children().size() <= 2
                && !box.display().startsWith("table")
                && box.allText().matches("[\\s\\d.%]*(?i:complete)?")
                && (track.isPainted()
                        || track.element() == null
                        || !track.children().stream().allMatch(other -> other.element() != null)
                        || track.style().has("overflow-x"))
                && (isLayer
                        || box.style()
                                        .pixels("height")
                                        .orElse(track.style().pixels("height").orElse(0))
                                <= TALLEST)
                && !(box.style().is("width", "100%")
                        && !box.role().matches(".*(bar|fill|progress).*")
                        && !part.varies(part.values(Bars::percentOf)));
    }

    /** Whether a figure says what the bar shows. */
    static boolean shows(Field bar, Field figure) {
        return figure.kind().isNumber()
                && figure.kind() != TextKind.MONEY
                && IntStream.range(0, bar.texts().size()).allMatch(item -> {
                    TextValue own = bar.texts().get(item);
                    TextValue other = figure.texts().get(item);
                    return own.value().isEmpty()
                            || (!other.value().isEmpty()
                                    && Math.abs(own.number() - other.number() * 100 / wholeOf(figure)) <= 1);
                });
    }

    /** What a full bar stands for: 10 beside "7 of 10". */
    static double wholeOf(Field figure) {
        Matcher whole = Pattern.compile(" ?(?:/|of|out of) ?([1-9]\\d{0,8}).*")
                .matcher(figure.sample().after());
        return whole.matches() ? Double.parseDouble(whole.group(1)) : 100;
    }

    /** @param whole the column's value for a full bar */
    static void bind(Field bar, Column column, double whole) {
        Box box = bar.part().box();
        String value = "[$" + column.name() + "]";
        if (box.arc().isPresent()) {
            box.formulas()
                    .put("d", box.arc().get().formula(value + (whole == 1 ? "" : " / " + CssTerm.Amount.print(whole))));
        } else {
            box.styleFormulas()
                    .put(
                            "width",
                            "=" + value + (whole == 100 ? "" : " * " + CssTerm.Amount.print(100 / whole)) + " + '%'");
            box.styleFormulas().put("max-width", "100%");
            Stream.of(box, bar.part().parent().orElseThrow().box())
                    .forEach(one -> one.attributes().remove("aria-valuenow"));
        }
    }
}
