package dev.pbars.internal.pipes.builtin;

import dev.pbars.PipeContext;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.DescribedPipe;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import org.jspecify.annotations.Nullable;

/** A file of the registry as text. */
@Described(
        summary = "The text of the closest file of that name, [never run](#including-files)",
        example = "{{'notes.md' | IncludeFile | Markdown}}",
        prints = "",
        result = "Text",
        traits = {PipeTrait.YIELDS_TO_RESOLVER, PipeTrait.TRUSTED_ONLY, PipeTrait.READS_FILE})
final class IncludeFilePipe implements DescribedPipe {
    @Override
    public @Nullable Object evaluate(@Nullable Object input, PipeContext pipeContext) {
        RenderContext context = RenderContext.of(pipeContext);
        if (context.budget().isSandbox()) {
            throw new Fault(
                    Code.SANDBOX,
                    "the sandbox does not have the pipe IncludeFile, also in the templates that it calls");
        }
        if (context.printable(input) == null) {
            return null;
        }
        String text = context.file(context.toText(input));
        context.budget().checkText(text.length());
        return text;
    }
}
