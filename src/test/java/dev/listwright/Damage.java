package dev.listwright;

import java.util.List;
import java.util.Random;

/** Spoils valid input a little, as typing, pasting and cut-off downloads do. */
public final class Damage {
    private Damage() {}

    /** Cuts the text off, or deletes, repeats, moves or inserts a little. */
    public static String to(String original, String alphabet, Random random) {
        StringBuilder text = new StringBuilder(original);
        for (int wounds = 1 + random.nextInt(3); wounds > 0 && !text.isEmpty(); wounds--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(6));
            switch (random.nextInt(9)) {
                case 0 -> text.setLength(at);
                case 1, 2 -> text.delete(at, end);
                case 3 -> text.insert(at, text.substring(at, end));
                case 4 ->
                    text.insert(
                            random.nextInt(text.length()),
                            text.substring(at, Math.min(text.length(), at + random.nextInt(40))));
                case 5 ->
                    text.replace(
                            at,
                            at + 1,
                            List.of("99999999999999999999", "1e999", "-1", "0", "null", "[]", "{}", "\uD83D", "İ", "٣")
                                    .get(random.nextInt(10)));
                default -> text.insert(at, alphabet.charAt(random.nextInt(alphabet.length())));
            }
        }
        return text.toString();
    }
}
