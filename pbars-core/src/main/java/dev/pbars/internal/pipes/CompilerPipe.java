package dev.pbars.internal.pipes;

import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.encoding.LastPipe;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pipes that work on the tag or the loop and not on a value. The compiler does their work, so none can be replaced. */
public enum CompilerPipe implements DescribedPipe {
    RAW("Raw", "Turns [encoding](encoding.md) off; only as the last pipe", "{{\"<hr>\" | Raw}}", "<hr>", LastPipe.RAW),
    ATTRIBUTES(
            "Attributes",
            "A map as HTML attributes; only as the last pipe",
            "<a {{link | Attributes}}>",
            "<a id=\"top\" hidden>",
            LastPipe.ATTRIBUTES),
    DEFAULT(
            "Default",
            "The value in place of null, an absent name or `\"\"`. A bare number or boolean keeps its type.",
            "{{nothing | Default none}}",
            "none",
            LastPipe.OTHER),
    EVEN(
            "Even",
            "Whether a loop's item, `(this)`, `(parent)` or an alias, has an even index",
            "{{#each tags}}{{(this) | Even}};{{/each}}",
            "true;false;true;",
            LastPipe.OTHER),
    ODD(
            "Odd",
            "Whether a loop's item has an odd index",
            "{{#each pets as pet}}{{pet | Odd}};{{/each}}",
            "false;true;",
            LastPipe.OTHER),
    IS_FIRST(
            "IsFirst",
            "Whether a loop's item is the first",
            "{{#each pets}}{{(this) | IsFirst}};{{/each}}",
            "true;false;",
            LastPipe.OTHER),
    IS_LAST(
            "IsLast",
            "Whether a loop's item is the last",
            "{{#each pets}}{{(this) | IsLast}};{{/each}}",
            "false;true;",
            LastPipe.OTHER);

    private final String pipeName;

    @SuppressWarnings("ImmutableEnumChecker") // Its list cannot be changed.
    private final PipeDescription description;

    CompilerPipe(String pipeName, String summary, String example, String prints, LastPipe asLast) {
        this.pipeName = pipeName;
        this.description = new PipeDescription(summary, example, prints, asLast);
    }

    /** The one of that name, in any case, or null. */
    public static @Nullable CompilerPipe named(@Nullable String name) {
        for (CompilerPipe pipe : values()) {
            if (pipe.pipeName.equalsIgnoreCase(name)) {
                return pipe;
            }
        }
        return null;
    }

    /** Gives the name, unless an application's pipe may not have it. */
    public static String requireFree(String name) {
        if (named(name) != null) {
            throw new IllegalArgumentException(
                    "the pipe '" + name + "' belongs to the compiler and cannot be replaced. Choose another name");
        }
        if (!name.matches("[\\p{L}\\p{N}_$]([\\p{L}\\p{M}\\p{N}_$-]*[\\p{L}\\p{M}\\p{N}_$])?")) {
            throw new IllegalArgumentException(
                    "a template could not write the pipe name '" + name + "'. Use letters, digits, _ and -");
        }
        return name;
    }

    public String pipeName() {
        return pipeName;
    }

    /** Whether it tells the position of a loop's item. */
    public boolean isPosition() {
        return compareTo(EVEN) >= 0;
    }

    @Override
    public PipeDescription description() {
        return description;
    }

    @Override
    public List<PipeParameter> parameters() {
        return this == DEFAULT ? List.of(PipeParameter.required("value")) : List.of();
    }

    @Override
    public Object evaluate(@Nullable Object input, PipeContext context) {
        throw new Fault(Code.MISPLACED_PIPE, pipeName + " belongs to the compiler, and works only in a tag");
    }
}
