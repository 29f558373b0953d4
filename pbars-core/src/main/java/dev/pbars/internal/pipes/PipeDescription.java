package dev.pbars.internal.pipes;

import dev.pbars.Pipe;
import dev.pbars.PipeParameter;
import dev.pbars.internal.encoding.LastPipe;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What {@link Described} says, also for pipes that are made in a loop and have no place for an annotation. */
public record PipeDescription(
        String summary, String example, String prints, String result, List<PipeTrait> traits, LastPipe asLast) {
    /** That of an application's pipe, of which nothing is assumed. */
    public static final PipeDescription NONE = new PipeDescription("", "", "", LastPipe.OTHER);

    public PipeDescription(String summary, String example, String prints, LastPipe asLast) {
        this(summary, example, prints, "", List.of(), asLast);
    }

    public static PipeDescription of(@Nullable Described given) {
        return given == null
                ? NONE
                : new PipeDescription(
                        given.summary(),
                        given.example(),
                        given.prints(),
                        given.result(),
                        List.of(given.traits()),
                        given.asLast());
    }

    public static PipeDescription of(@Nullable Pipe pipe) {
        return pipe instanceof DescribedPipe described ? described.description() : NONE;
    }

    public boolean has(PipeTrait trait) {
        return traits.contains(trait);
    }

    /** Whether it is one of PBars' own pipes, and not the application's. */
    public boolean isOwn() {
        return !summary.isEmpty();
    }

    /** Such as {@code PadLeft width [fill] [truncate]}. */
    public static String usage(String name, List<PipeParameter> parameters) {
        return name + parameters.stream().map(parameter -> " " + parameter).collect(Collectors.joining());
    }
}
