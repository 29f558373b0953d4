package dev.pbars.internal.encoding.html;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.FollowingText;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.UnsafeText;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.ValueForms;
import dev.pbars.internal.encoding.text.HtmlEncoder;
import dev.pbars.internal.encoding.text.PlainText;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text of a comment that begins with a bracket. After {@code <!--[if mso]>}, Outlook reads it as markup, while
 * browsers skip it. So a value must suit its place in that markup, and must not end the comment.
 *
 * @param seen what has been read of {@code [if}
 * @param inner where in the markup, once the condition has ended
 */
record Conditional(MarkupText around, String seen, @Nullable State inner) implements State {
    private static final String IF = "[if";
    private static final State LOST =
            new UnsafeText("after markup that cannot be followed", "Print each URL and attribute as one value");

    @Override
    public State next(char c) {
        if (inner != null) {
            try {
                State next = inner.next(c);
                // Comments do not nest.
                boolean nests =
                        next.markup() instanceof Comment comment && comment.phase() != Comment.Phase.DECLARATION;
                return nests ? PlainText.NO_MARKUP : in(next);
            } catch (Fault refused) {
                return in(LOST);
            }
        }
        if (seen.equals(IF)) {
            return c == '>' ? in(around) : this;
        }
        String longer = seen + Ascii.lower(c);
        return IF.startsWith(longer) ? new Conditional(around, longer, null) : PlainText.NO_MARKUP;
    }

    private Conditional in(State newInner) {
        return new Conditional(around, seen, newInner);
    }

    @Override
    public Encoder encoder(ValueContext context) {
        return inner == null || context.commentsHoldText()
                ? HtmlEncoder.NO_MARKUP
                : new InsideComment(inner.encoder(context));
    }

    @Override
    public List<State> after(Insert insert) {
        if (inner == null) {
            return List.of(seen.equals(IF) ? this : PlainText.NO_MARKUP);
        }
        try {
            return inner.after(insert).stream().<State>map(this::in).toList();
        } catch (Fault refused) {
            return List.of(in(LOST));
        }
    }

    @Override
    public String describe() {
        return inner == null ? "in a condition" : inner.describe();
    }

    /** Keeps markup, such as a component's body, from ending the comment. Its own comments are left out. */
    private record InsideComment(Encoder markup) implements Encoder {
        @Override
        public void write(@Nullable Object value, ValueForms forms, Output out) {
            int mark = out.hold();
            markup.write(value, forms, out);
            String text =
                    withoutComments(out.take(mark)).replace("-->", "--&gt;").replace("--!>", "--!&gt;");
            boolean couldComplete = text.indexOf('>') >= 0 && FollowingText.of(text) == FollowingText.COMMENT_END;
            if (couldComplete && (out.lastByte() == '-' || out.lastByte() == '!')) {
                out.write(' ');
            }
            out.write(text);
        }

        private static String withoutComments(String html) {
            StringBuilder kept = new StringBuilder();
            int from = 0;
            for (int start = html.indexOf("<!--"); start >= 0; start = html.indexOf("<!--", from)) {
                int end = html.indexOf("-->", start + "<!".length());
                if (end < 0) {
                    break;
                }
                kept.append(html, from, start);
                from = end + "-->".length();
            }
            return kept.append(html, from, html.length()).toString();
        }

        @Override
        public @Nullable Encoder or(Encoder other) {
            Encoder either = other instanceof InsideComment that ? Encoder.either(markup, that.markup) : null;
            return either == null ? null : new InsideComment(either);
        }

        @Override
        public boolean isForPeople() {
            return markup.isForPeople();
        }
    }
}
