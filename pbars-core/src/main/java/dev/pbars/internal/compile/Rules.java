package dev.pbars.internal.compile;

import dev.pbars.CompilerOptions;
import dev.pbars.MissingNames;
import dev.pbars.internal.pipes.Catalogue;
import dev.pbars.internal.render.Missing;
import dev.pbars.internal.render.Setup;

/** What a template is compiled against. There is one for trusted templates, and one for the others. */
public record Rules(Setup setup, boolean trusted, Catalogue pipes) {
    CompilerOptions options() {
        return setup.options();
    }

    public int nesting() {
        return setup.limits(trusted).nesting();
    }

    public boolean sandboxed() {
        return setup.readable(trusted) != null;
    }

    /** What a place does with a missing name, which under {@code EMPTY} is the same everywhere. */
    public Missing missing(Missing usual) {
        return options().missingNames() == MissingNames.EMPTY ? Missing.IS_NULL : usual;
    }
}
