package dev.listwright.io;

import java.io.IOException;
import java.io.OutputStream;

/** Bytes that are produced as they are written, since they may be too many to hold. */
public interface Content {
    void writeTo(OutputStream out) throws IOException;

    static Content of(byte[] bytes) {
        return out -> out.write(bytes);
    }
}
