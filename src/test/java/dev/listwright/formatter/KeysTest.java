package dev.listwright.formatter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeysTest {
    @Test
    void aPathLeadsThroughListsAndCardsToItsPlace() {
        assertThat(Keys.placeAt(
                        FormatterKind.LIST,
                        List.of("rowFormatter", "children", "customCardProps", "formatter", "style")))
                .contains(Keys.Place.STYLE);
        assertThat(Keys.placeAt(FormatterKind.COLUMN, List.of("style", "color", "operands")))
                .contains(Keys.Place.OPERATOR);
        assertThat(Keys.placeAt(FormatterKind.BOARD, List.of("rowFormatter"))).isEmpty();
    }

    @Test
    void everyTreeOfAFormatterIsAnElementInTheCatalogue() {
        for (FormatterKind kind : FormatterKind.values()) {
            Arrays.stream(Part.values())
                    .filter(part -> part.occursIn(kind))
                    .forEach(part -> assertThat(Keys.placeAt(kind, part.path()))
                            .as(kind + " " + part)
                            .contains(Keys.Place.ELEMENT));
        }
    }
}
