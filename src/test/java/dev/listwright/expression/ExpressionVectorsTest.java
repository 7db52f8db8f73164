package dev.listwright.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.listwright.render.Drawing;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Expressions with the text that SharePoint shows for them. */
class ExpressionVectorsTest {
    @TestFactory
    Stream<DynamicTest> eachShowsItsText() throws IOException, InputException {
        return Vector.all().stream()
                .map(vector -> dynamicTest(vector.id(), () -> {
                    Drawing drawing = vector.sheet()
                            .draw(vector.formatter(), vector.row())
                            .orElseThrow();
                    assertThat(drawing instanceof Drawing.Failed)
                            .isEqualTo(vector.id().startsWith("fails-"));
                    assertThat(
                                    drawing instanceof Drawing.Done done
                                            ? done.roots().get(0).text()
                                            : "")
                            .isEqualTo(vector.expected());
                }));
    }
}
