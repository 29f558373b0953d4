package dev.pbars.internal.render.op;

import dev.pbars.internal.encoding.html.FormTag;
import dev.pbars.internal.output.Escapes;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Render;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.spi.FormFields;
import java.util.Map;

/** Either end of a form's start tag. The action may be data, so only the written tag says where the form posts. */
record FormEdge(Span span, boolean opens) implements Op {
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
            String tag = out.take(render.formStart);
            render.formStart = -1;
            out.write(tag);
            try {
                FormTag.postAction(tag)
                        .map(fields::forPostTo)
                        .orElse(Map.of())
                        .forEach((name, value) -> field(name, value, out));
            } catch (Exception e) {
                throw Render.placed(e, span, "getting the form's hidden fields");
            }
        }
    }

    private static void field(String name, String value, Output out) {
        out.write("<input type=\"hidden\" name=\"");
        out.write(name, Escapes.HTML);
        out.write("\" value=\"");
        out.write(value, Escapes.HTML);
        out.write("\"/>");
    }
}
