package dev.listwright.assist.visual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.expression.ExpressionPrinter;
import dev.listwright.expression.Formulas;
import dev.listwright.formatter.Formatter;
import dev.listwright.list.MockList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MixedTextTest {
    private static final MockList LIST = Fixtures.listFile("""
            {`fields`: [{`name`: `Title`, `type`: `text`}, {`name`: `Due`, `displayName`: `Due date`, `type`: `date`},
              {`name`: `Owner`, `type`: `person`}, {`name`: `N`, `type`: `number`}], `rows`: []}""").list();
    private static final Formatter FORMATTER = Fixtures.formatter("Title", "{`elmType`: `div`}");
    private static final MixedText SYNTAX =
            new MixedText(ValueEdits.of(FORMATTER, FORMATTER.elements().get(0)), LIST);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Plain words | Plain words
            [Title] | @currentField
            Due [Due date] | ='Due ' + [$Due.displayValue]
            [Owner] ([Owner.jobTitle]) | =[$Owner.title] + ' (' + [$Owner.jobTitle] + ')'
            It's @me's | ='It\\'s ' + @me + '\\'s'
            On @now | ='On ' + toLocaleDateString(@now)
            [$N][$N] | ='' + [$N] + [$N]
            [draft] by ana@me.example | [draft] by ana@me.example
            =if([$N] > 1, 'a', 'b') | =if([$N] > 1, 'a', 'b')
            =[$N] + 1 | =[$N] + 1
            =[$N] + [$N] | =[$N] + [$N]
            ='[Title]' | [Title]
            """)
    void whatIsTypedBecomesAValueAndIsShownAsTyped(String typed, String value) {
        assertThat(ExpressionPrinter.value(SYNTAX.read(typed))).isEqualTo(value);
        assertThat(SYNTAX.print(Formulas.read(value))).isEqualTo(typed);
    }

    @Test
    void anOpenBracketOffersTheColumnsThatStartSoFirst() {
        assertThat(MixedText.openReference("By [d")).hasValue(3);
        assertThat(MixedText.openReference("By [Owner] at ana@")).isEmpty();
        assertThat(SYNTAX.completing("[d"))
                .extracting(MixedText.Entry::typed)
                .startsWith("[Due date]")
                .contains("[Owner.department]");
        assertThat(SYNTAX.completing("@n")).extracting(MixedText.Entry::typed).startsWith("@now");
    }
}
