package dev.listwright.expression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;

class SearchPropertiesTest {
    /** A repeated piece makes matches that overlap, and many that fail late. */
    @Property(seed = "1")
    void aSearchFindsWhatJavaFinds(
            @ForAll @Chars({'a', 'b'}) @StringLength(min = 1, max = 5) String piece,
            @ForAll @Chars({'a', 'b'}) @StringLength(max = 2) String flaw,
            @ForAll @IntRange(min = 1, max = 90) int times,
            @ForAll @IntRange(max = 200) int around) {
        String sought = piece.repeat(times) + flaw;
        String text = piece.repeat(around) + flaw + piece.repeat(around) + flaw + piece;
        SubstringSearch search = new SubstringSearch(sought);
        assertThat(search.first(text, 0)).isEqualTo(text.indexOf(sought));
        assertThat(search.last(text)).isEqualTo(text.lastIndexOf(sought));
        assertThat(search.split(text)).containsExactly(text.split(Pattern.quote(sought), -1));
    }
}
