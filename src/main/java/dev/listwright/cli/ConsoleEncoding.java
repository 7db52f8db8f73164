package dev.listwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Properties;
import org.apache.commons.io.output.WriterOutputStream;

/** A Windows console has a code page of its own, in which UTF-8 is garbled. Files and pipes always get UTF-8. */
final class ConsoleEncoding {
    private ConsoleEncoding() {}

    /** @param property the one that the JVM sets only when the stream is a console, such as sun.stdout.encoding */
    static OutputStream adapt(OutputStream stream, String property, Properties system) {
        String codePage = system.getProperty(property);
        if (codePage == null
                || !system.getProperty("os.name", "").startsWith("Windows")
                || !Charset.isSupported(codePage)) {
            return stream;
        }
        try {
            return WriterOutputStream.builder()
                    .setWriter(new OutputStreamWriter(stream, Charset.forName(codePage)))
                    .setCharset(UTF_8)
                    .setWriteImmediately(true)
                    .get();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
