package dev.pbars.internal.spi;

import java.util.List;
import java.util.function.Consumer;

/** The form controls of one render. */
public interface FormControls {
    /** Has the control in whose start tag the pipe stands completed, once the template has written all of it. */
    void complete(Consumer<FormControl> completion);

    /** Gives the content of a select again, after the completion has changed the options in it. */
    String completeOptions(String content, Consumer<List<FormControl>> completion);

    /** One more than {@link #lastNumber}, which it then becomes. */
    int nextNumber(String id);

    /** How many controls of this render were numbered under the id. */
    int lastNumber(String id);
}
