package dev.pbars.internal.encoding.html;

import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.FollowingText;
import dev.pbars.internal.encoding.ValueForms;
import dev.pbars.internal.output.Output;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value in a comment, and then a space if the text after it could otherwise complete {@code -->} or
 * {@code --!>}.
 *
 * @param evenIfEmpty whether the space is needed after an empty value too, as in <code>--{{value}}&gt;</code>
 */
record CommentEncoder(Encoder text, boolean evenIfEmpty) implements Encoder {
    static Encoder of(Encoder text, FollowingText next) {
        return switch (next) {
            case COMMENT_END -> new CommentEncoder(text, true);
            case UNKNOWN, HIDDEN -> new CommentEncoder(text, false);
            default -> text;
        };
    }

    @Override
    public void write(@Nullable Object value, ValueForms forms, Output out) {
        long before = out.size();
        text.write(value, forms, out);
        if ((evenIfEmpty || out.size() > before) && beginsTheEnd(out)) {
            out.write(' ');
        }
    }

    private static boolean beginsTheEnd(Output out) {
        int last = out.lastByte();
        return last == '-' || (last == '!' && out.byteBefore(2) == '-');
    }

    @Override
    public @Nullable Encoder or(Encoder other) {
        Encoder either = other instanceof CommentEncoder that ? Encoder.either(text, that.text) : null;
        return either == null ? null : new CommentEncoder(either, evenIfEmpty);
    }

    @Override
    public boolean isForPeople() {
        return text.isForPeople();
    }
}
