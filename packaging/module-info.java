/** The jar as one module, for packages. package.sh adds the services that it provides. */
open module dev.listwright {
    requires java.desktop;
    requires java.logging;
    requires java.net.http;
    requires java.sql;
    requires java.xml;
    requires jdk.charsets;
    requires jdk.crypto.ec;
    requires jdk.jfr;
    requires jdk.jsobject;
    // Every locale is kept: a design may ask for any of them.
    requires jdk.localedata;
    requires jdk.unsupported;
    requires jdk.xml.dom;

    uses org.apache.commons.compress.archivers.ArchiveStreamProvider;
    uses org.apache.commons.compress.compressors.CompressorStreamProvider;
    uses org.controlsfx.glyphfont.GlyphFont;
    uses org.kordamp.ikonli.IkonHandler;
}
