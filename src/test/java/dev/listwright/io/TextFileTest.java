package dev.listwright.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listwright.text.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void readsAnEncodingAndWritesItBack(String charset, boolean marked) throws InputException {
        UnaryOperator<String> saved = text -> (marked ? "\uFEFF" : "") + text;
        TextFile file = TextFile.decode(saved.apply("{\r\n\"café €\": 1\n}").getBytes(Charset.forName(charset)));

        assertThat(file.text()).isEqualTo("{\n\"café €\": 1\n}");
        assertThat(file.encoding().warning()).isPresent();
        assertThat(file.encode("{\n\"café €\":\n2\n}"))
                .isEqualTo(saved.apply("{\r\n\"café €\":\r\n2\n}").getBytes(Charset.forName(charset)));
    }

    @Test
    void movesToUtf8WhenTheOldEncodingCannotHoldAnEdit() throws InputException {
        assertThat(TextFile.decode(new byte[] {'a', (byte) 0xE9}).encode("aé😀"))
                .isEqualTo("aé😀".getBytes(UTF_8));
    }

    @Test
    void refusesBinaryAndOversizedFiles(@TempDir Path folder) throws IOException {
        Path large =
                Files.write(folder.resolve("large"), "x".repeat(1024 * 1024 + 1).getBytes(UTF_8));

        assertThatThrownBy(() -> TextFile.decode(new byte[] {'P', 'K', 3, 4, 0, 9, 9, 9}))
                .hasMessageContaining("not a text file");
        assertThatThrownBy(() -> TextFile.read(large, 1)).hasMessageContaining("limit of 1 MB");
    }
}
