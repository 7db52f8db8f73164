package dev.listwright.exchange.inbound;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.listwright.exchange.inbound.SettingChoice.Answer;
import dev.listwright.io.Encoding;
import dev.listwright.io.Resource;
import dev.listwright.io.TextFile;
import dev.listwright.text.InputException;
import dev.listwright.text.LineIndex;
import dev.listwright.text.Wording;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes a file. One that is not Unicode is taken as Windows-1252, unless it then reads as nonsense. */
final class CodePage {
    private static final String WESTERN = "windows-1252";
    private static final List<Answer> ANSWERS = new Resource("exchange/code-pages.tsv")
            .table().stream().map(row -> new Answer(row.get(0), row.get(1))).toList();

    /** Runs of accented letters, UTF-8 read byte by byte, and symbols inside words. */
    private static final Pattern NONSENSE = Pattern.compile(
            "[\\p{L}&&[^\\p{ASCII}]]{4}|[^\\p{ASCII}]{5}|[ÃÂ][^\\p{ASCII}\\p{Lu}]|\\p{L}[³¹¿£¥¼¾¯¸¨‡„‚ˆ‰]\\p{L}|\\p{Ll}[ŽŸŠ]|\uFFFD");

    private CodePage() {}

    static String decode(byte[] bytes, ImportSession session) throws InputException {
        Optional<String> given = session.answer(ImportSetting.ENCODING);
        if (given.isPresent()) {
            return decodeAs(given.get(), bytes, session);
        }
        if (!Encoding.detect(bytes).isCodePage()) {
            return TextFile.decode(bytes).text();
        }
        String text = TextFile.decode(new String(bytes, Charset.forName(WESTERN)).getBytes(UTF_8))
                .text();
        Matcher nonsense = NONSENSE.matcher(text);
        String doubt = nonsense.find()
                ? "The file is not UTF-8, and as Windows-1252 line "
                        + new LineIndex(text).positionOf(nonsense.start()).line() + " holds "
                        + Wording.quote(nonsense.group()) + ", so it may be in another encoding."
                : null;
        session.record(new SettingChoice(ImportSetting.ENCODING, WESTERN, ANSWERS, doubt));
        session.note("The file is not UTF-8, and was read as Windows-1252.");
        return text;
    }

    private static String decodeAs(String name, byte[] bytes, ImportSession session) throws InputException {
        Charset charset;
        try {
            charset = Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new InputException(
                    "There is no encoding " + Wording.quote(name) + ". Use a name such as utf-8 or windows-1250.");
        }
        String text = new String(bytes, charset);
        session.record(new SettingChoice(ImportSetting.ENCODING, name, ANSWERS, null));
        if (text.indexOf('\uFFFD') >= 0) {
            session.note("Some bytes are not valid " + name + ", and were read as \uFFFD.");
        }
        return TextFile.decode(text.getBytes(UTF_8)).text();
    }
}
