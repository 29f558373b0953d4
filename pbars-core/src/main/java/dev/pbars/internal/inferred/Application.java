package dev.pbars.internal.inferred;

import dev.pbars.Pipe;
import dev.pbars.internal.source.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The application around the templates, as one check sees it. All that is found with it is a warning. */
public interface Application {
    /** Null for a template that no handler is known to render. */
    @Nullable
    ViewModel modelOf(String template);

    /** Whether the model of any view at all may have this name. */
    boolean mayGive(String name);

    /** The subtypes in the application and beside the type itself, or with {@code everywhere} those on the whole class path. */
    List<Class<?>> subtypesOf(Class<?> type, boolean everywhere);

    /** Whether {@link #check} has anything to say about this pipe's input, such as that it is no message's key. */
    boolean checksInputOf(String name, Pipe pipe);

    /** What is wrong with the text that a pipe is given. A fault with no place is the text's. */
    List<Fault> check(LiteralUse use);

    /** The mistakes that are in no template, such as a view name that has none. */
    List<Fault> handlerFaults();
}
