package dev.pbars.spring.internal.pipes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.internal.format.Numbers;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.pipes.DirectPipe;
import dev.pbars.internal.pipes.RenderContext;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A use of {@code Url} whose pattern is a plain path from the root. With whole numbers and plain words as its arguments, as
 * most links have, it copies ready-made bytes into the page. Any other call goes the general way.
 *
 * @param texts what stands before each argument, and last after them all
 * @param order the index of each argument, as the URL has them
 */
record PlainUrl(DirectPipe.Call general, byte[][] texts, int[] order) implements DirectPipe.UrlWriter {
    private static final Pattern PLAIN_START = Pattern.compile("/[\\w-][\\w.~/?=&-]*");
    private static final Pattern PLAIN = Pattern.compile("[\\w.~/?=&-]*");

    /** Gives {@code general} itself when the texts are not plain. */
    static DirectPipe.Call of(DirectPipe.Call general, List<String> texts, int[] order) {
        if (!PLAIN_START.matcher(texts.get(0)).matches() || !texts.stream().allMatch(PLAIN.asMatchPredicate())) {
            return general;
        }
        return new PlainUrl(
                general,
                texts.stream()
                        .map(text -> text.replace("&", "&amp;").getBytes(UTF_8))
                        .toArray(byte[][]::new),
                order);
    }

    @Override
    public @Nullable Object apply(Object input, @Nullable Object[] arguments, RenderContext context) {
        return general.apply(input, arguments, context);
    }

    @Override
    public boolean write(@Nullable Object[] arguments, RenderContext context, Output out) {
        ViewState view = ViewState.of(context);
        if (view == null || !isPlainRoot(view.contextPath())) {
            return false;
        }
        for (int index : order) {
            if (!isPlain(arguments[index], context)) {
                return false;
            }
        }
        if (!view.contextPath().isEmpty()) {
            out.write(view.contextPath());
        }
        for (int i = 0; i < order.length; i++) {
            out.write(texts[i]);
            if (arguments[order[i]] instanceof Number whole) {
                Numbers.write(whole.longValue(), out);
            } else {
                out.write(String.valueOf(arguments[order[i]]));
            }
        }
        if (texts[order.length].length > 0) {
            out.write(texts[order.length]);
        }
        return true;
    }

    /** A proxy's header can give the context path, so it is looked at like any value. */
    private static boolean isPlainRoot(String path) {
        return path.isEmpty() || (path.charAt(0) == '/' && isWord(path, 1));
    }

    private static boolean isPlain(@Nullable Object value, RenderContext context) {
        if (value instanceof Integer || value instanceof Long) {
            return !context.converters().hasCustomOnes()
                    || context.converters().choose(value.getClass()).custom() == null;
        }
        return value instanceof String text && isWord(text, 0);
    }

    private static boolean isWord(String text, int from) {
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') || c == '-' || c == '_')) {
                return false;
            }
        }
        return text.length() > from;
    }
}
