package dev.listwright.render.page;

import dev.listwright.list.CellValue;
import dev.listwright.list.Column;
import dev.listwright.list.ColumnType;
import dev.listwright.list.DisplayText;
import dev.listwright.list.Row;
import java.util.List;

/** Writes values that have no formatter, each in the look of its column's type. */
final class UnformattedValues {
    private static final List<String> PILL_COLOURS = List.of(
            "CornflowerBlue",
            "MintGreen",
            "Gold",
            "Coral",
            "LightPurple",
            "Cyan",
            "Peach",
            "Sage",
            "Lilac",
            "LightGray");
    private static final int STARS = 5;

    private final PageWriter page;
    private final HtmlWriter html;

    UnformattedValues(PageWriter page) {
        this.page = page;
        html = page.html;
    }

    /** @param onCard whether the value stands under a label, where a blank is a dash and Yes/No is a word */
    void write(Column column, Row row, boolean onCard) {
        CellValue value = page.view.cell(row, column.name());
        if (column.type() == ColumnType.RATING) {
            writeRating(value, row);
        } else if (value.isBlank()) {
            html.text(onCard ? "–" : "");
        } else if (value instanceof CellValue.Flag flag && !onCard) {
            html.icon("lw-yes", flag.value() ? "CheckMark" : "");
        } else if (onCard && ListHeader.isFileName(column)) {
            html.div("lw-file")
                    .image(
                            "",
                            PlaceholderPictures.fileIcon(
                                    PlaceholderPictures.extension(page.view.display(row, column)), 20))
                    .close()
                    .text(page.view.display(row, column))
                    .close();
        } else {
            value.members().forEach(member -> writeOne(column, member));
        }
    }

    private void writeOne(Column column, CellValue value) {
        String text = DisplayText.of(column, value, page.view.context());
        switch (value instanceof CellValue.Misfit
                ? ColumnType.TEXT
                : column.type().single()) {
            case NOTE -> {
                if (column.richText()) {
                    RichText.write(text, page);
                } else {
                    html.leaf("lw-note", text);
                }
            }
            case NUMBER, CURRENCY -> html.leaf("lw-number", text);
            case CHOICE -> html.leaf("lw-pill " + pillColours(column.choices().indexOf(text)), text);
            case PERSON -> {
                if (value instanceof CellValue.Entity person) {
                    html.div("lw-person")
                            .image("lw-face", page.pictures.avatar(person))
                            .close()
                            .leaf("", text)
                            .close();
                } else {
                    html.leaf("lw-line", text);
                }
            }
            case METADATA -> html.leaf("lw-term", text);
            case LOOKUP -> html.leaf("lw-link", text);
            case LIKES -> html.icon("lw-heart", "Heart").text(text + (text.equals("1") ? " Like" : " Likes"));
            case HYPERLINK -> {
                html.div("lw-link");
                page.command(PageCommand.FOLLOW_LINK, value instanceof CellValue.Entity link ? link.text("url") : text)
                        .text(text)
                        .close();
            }
            case IMAGE ->
                html.image("lw-image", page.pictures.resolve(page.view.context().web() + "/SiteAssets/" + text))
                        .attribute("alt", text)
                        .close();
            default -> html.leaf("lw-line", text);
        }
    }

    private static String pillColours(int choice) {
        String colour = PILL_COLOURS.get(choice < 0 ? PILL_COLOURS.size() - 1 : choice % PILL_COLOURS.size());
        return "sp-css-backgroundColor-Bg" + colour + " sp-css-color-" + colour + "Font";
    }

    private void writeRating(CellValue value, Row row) {
        long stars = value instanceof CellValue.Amount amount ? Math.round(amount.value()) : 0;
        for (int star = 1; star <= STARS; star++) {
            html.icon(star <= stars ? "lw-star" : "lw-star lw-faint", "FavoriteStarFill");
        }
        page.view
                .column("RatingCount")
                .ifPresent(count -> html.open("span", "lw-count")
                        .text(page.view.display(row, count))
                        .close());
    }
}
