package dev.listwright.assist.visual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.look.StyleClasses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassNamesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sp-css-color-DarkGreenText sp-css-backgroundColor-BgMintGreen | Mint green, dark green text",
                "ms-fontWeight-semibold sp-css-color-errorText | Error text, semibold",
                "sp-css-backgroundColor-successBackground30 | Success tint 30",
                "ms-bgColor-themeLighter--hover | Theme lighter on hover",
                "ms-bgColor-white sp-css-borderLeftColor-GrayText | White, grey left border",
                "sp-field-severity--severeWarning | Severity severe warning"
            })
    void saysWhatClassesDo(String classes, String words) {
        assertThat(ClassNames.describe(classes)).contains(words);
    }

    @Test
    void everyClassOfSharePointHasANameAndNoOtherHas() {
        assertThat(StyleClasses.names())
                .allSatisfy(name ->
                        assertThat(ClassNames.describe(name).orElseThrow()).matches("[A-Z][a-z0-9 ]*"));
        assertThat(ClassNames.describe("ms-bgColor-white mine")).isEmpty();
    }
}
