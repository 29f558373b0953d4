package dev.pbars.spring.internal.bundles;

import dev.pbars.internal.encoding.url.SvgDataUri;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;

/** A style sheet with a class {@code svg-NAME} for each icon. */
final class IconSheet {
    private static final Pattern PROLOGUE = Pattern.compile("(?s)\\A\\s*+<\\?xml.*?\\?>|<!--.*?-->");
    private static final Pattern ROOT = Pattern.compile("<svg(?=[\\s/>])([^>]*)");
    private static final Pattern NAMESPACE = Pattern.compile("\\sxmlns\\s*=");
    private static final Pattern NEEDS_ESCAPE = Pattern.compile("[\\p{ASCII}&&[^\\w-]]");

    private IconSheet() {}

    /** Throws an {@link IllegalArgumentException} for a file that is no icon, and for two of one name. */
    static String of(List<Piece> icons) {
        Map<String, String> pathsByName = new HashMap<>();
        StringBuilder css = new StringBuilder();
        for (Piece icon : icons) {
            String name = StringUtils.stripFilenameExtension(
                    icon.path().substring(icon.path().lastIndexOf('/') + 1));
            String other = pathsByName.put(name, icon.path());
            if (other != null) {
                throw new IllegalArgumentException(
                        other + " and " + icon.path() + " would both be the class svg-" + name);
            }
            css.append(".svg-")
                    .append(NEEDS_ESCAPE
                            .matcher(name)
                            .replaceAll(
                                    c -> "\\\\" + Integer.toHexString(c.group().charAt(0)) + " "))
                    .append("{background-image:url(\"")
                    .append(SvgDataUri.of(image(icon)))
                    .append("\")}\n");
        }
        return css.toString();
    }

    /** An icon that is written for use inside HTML may lack the namespace, without which it is no image. */
    private static String image(Piece icon) {
        String svg = PROLOGUE.matcher(icon.text()).replaceAll("").strip();
        Matcher root = ROOT.matcher(svg);
        if (!root.find()) {
            throw new IllegalArgumentException(icon.path() + " holds no <svg> element");
        }
        return NAMESPACE.matcher(root.group(1)).find()
                ? svg
                : root.replaceFirst("<svg xmlns=\"http://www.w3.org/2000/svg\"$1");
    }
}
