package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listwright.text.InputException;
import org.junit.jupiter.api.Test;

class NativeLibrariesTest {
    @Test
    void aJarForAnotherSystemSaysWhichIsNeeded() {
        assertThatThrownBy(() -> NativeLibraries.require("glass.dll", "libglass.so"::equals))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("built for Linux", "the one for Windows");
    }

    @Test
    void aJarForThisSystemStarts() {
        assertThatCode(NativeLibraries::require).doesNotThrowAnyException();
    }
}
