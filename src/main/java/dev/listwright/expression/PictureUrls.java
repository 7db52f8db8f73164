package dev.listwright.expression;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.listwright.list.BuiltInField;
import dev.listwright.list.Context;
import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;

/** The addresses that SharePoint gives to pictures. Their shapes are undocumented, so these follow its usual pages. */
final class PictureUrls {
    private PictureUrls() {}

    static String userPhoto(String account, String size, Context context) {
        String letter = size.isEmpty() ? "S" : size.substring(0, 1).toUpperCase(Locale.ROOT);
        return context.web() + "/_layouts/15/userphoto.aspx?size=" + letter + "&accountname=" + encode(account);
    }

    static String imageThumbnail(Value image, double width, double height, Context context) {
        Value path = image instanceof Value.Struct ? image.property("serverRelativeUrl") : image;
        return path == null || !path.isTruthy()
                ? ""
                : preview(path.text(context), (int) width + "x" + (int) height, context);
    }

    static Value fileThumbnail(Scope scope, List<String> size) {
        Value type = scope.readField(BuiltInField.FILE_TYPE.column().name(), List.of());
        Value path = scope.readField(BuiltInField.FILE_PATH.column().name(), List.of());
        if (type == null || path == null || !type.isTruthy()) {
            return Value.empty();
        }
        String pixels = switch (size.get(0)) {
            case "small" -> "48";
            case "medium" -> "176";
            case "large" -> "800";
            default -> size.get(0);
        };
        return Value.of(preview(
                path.text(scope.context()), pixels.contains("x") ? pixels : pixels + "x" + pixels, scope.context()));
    }

    private static String preview(String path, String size, Context context) {
        return context.web() + "/_layouts/15/getpreview.ashx?path=" + encode(path) + "&size=" + size;
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
