package dev.listwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleEncodingTest {
    @ParameterizedTest
    @CsvSource({"Windows 11, cp850, 82", "Windows 11, , c3a9", "Windows 11, cp0, c3a9", "Linux, ANSI_X3.4-1968, c3a9"})
    void onlyAWindowsConsoleGetsItsCodePage(String name, String codePage, String expected) throws IOException {
        Properties system = new Properties();
        system.setProperty("os.name", name);
        if (codePage != null) {
            system.setProperty("sun.stdout.encoding", codePage);
        }
        ByteArrayOutputStream console = new ByteArrayOutputStream();
        try (OutputStream out = ConsoleEncoding.adapt(console, "sun.stdout.encoding", system)) {
            out.write("é".getBytes(UTF_8));
        }
        assertThat(HexFormat.of().formatHex(console.toByteArray())).isEqualTo(expected);
    }
}
