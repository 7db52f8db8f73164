package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class WebKitLibraryTest extends WindowTest {
    @Test
    void theCopyThatJavaFxHasUnpackedIsReused() {
        assertThat(onUiThread(() -> WebKitLibrary.loadFrom(WebKitLibrary.usualFolder())))
                .isTrue();
    }

    @Test
    void aCopyThatIsAbsentOrCutShortIsLeftToJavaFx() throws IOException {
        assertThat(WebKitLibrary.loadFrom(folder)).isFalse();
        Files.write(folder.resolve(System.mapLibraryName("jfxwebkit")), new byte[100]);
        assertThat(WebKitLibrary.loadFrom(folder)).isFalse();
    }
}
