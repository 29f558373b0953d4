package dev.pbars.internal.render.op;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.internal.encoding.html.FormTag;
import dev.pbars.internal.encoding.html.StartTag;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Render;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.spi.FormFields;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Either end of a form's start tag. The action may be data, so only the written tag says where the form posts. */
final class FormEdge implements Op {
    private static final String FORM = "<form";
    private static final int LONGEST_KEPT = 1024;

    /** The tag of a form that posts, which is most often the same in the next render. */
    private record Post(byte[] tag, String action) {}

    private final Span span;
    private final boolean opens;
    private @Nullable Post last;

    FormEdge(Span span, boolean opens) {
        this.span = span;
        this.opens = opens;
    }

    @Override
    public void run(Scope scope) {
        Render render = scope.frame.render;
        if (!(render.variable(FormFields.VARIABLE) instanceof FormFields fields)) {
            return;
        }
        Output out = scope.out;
        if (opens) {
            render.formStart = render.formStart < 0 ? out.hold() : out.position();
        } else if (render.formStart >= 0) {
            int start = render.formStart;
            render.formStart = -1;
            Post post = last;
            try {
                if (post != null
                        && Arrays.equals(post.tag(), 0, post.tag().length, out.buffer(), start, out.position())) {
                    out.release();
                    writeFields(post.action(), fields, out);
                } else {
                    write(out.take(start), fields, scope);
                }
            } catch (Exception e) {
                throw Render.placed(e, span, "getting the form's hidden fields");
            }
        }
    }

    private void write(String written, FormFields fields, Scope scope) {
        Output out = scope.out;
        FormTag form = FormTag.read(written).orElse(null);
        String methodField = form == null || form.posts() ? null : fields.methodField();
        if (form != null && methodField != null) {
            form.tag().setAttribute("method", "post");
            form.tag().write(out);
            StartTag.writeHiddenField(methodField, form.method().toUpperCase(Locale.ROOT), null, out);
        } else {
            out.write(written);
        }
        if (form != null && (form.posts() || methodField != null)) {
            if (form.posts() && written.length() <= LONGEST_KEPT) {
                last = new Post(written.getBytes(UTF_8), form.action());
            }
            writeFields(form.action(), fields, out);
        } else if (form != null) {
            scope.context()
                    .warn(new Fault(
                            Code.FORM_METHOD,
                            placeOf(written),
                            "a browser sends a form with method=\"" + form.method() + "\" as a GET. Set"
                                    + " spring.mvc.hiddenmethod.filter.enabled=true, and it is sent as a post that"
                                    + " Spring reads as that method"));
        }
    }

    private static void writeFields(String action, FormFields fields, Output out) {
        fields.forPostTo(action).forEach((name, value) -> StartTag.writeHiddenField(name, value, null, out));
    }

    /** The tag is in this text, which may hold other forms too, or else tags cut it and it began before. */
    private Span placeOf(String written) {
        String source = span.source().text();
        int start = source.indexOf(written, span.start());
        if (start < 0 || start >= span.end()) {
            start = span.start();
            while (start >= 0 && !source.regionMatches(true, start, FORM, 0, FORM.length())) {
                start--;
            }
        }
        return start < 0 ? span : span.source().span(start, start + FORM.length());
    }
}
