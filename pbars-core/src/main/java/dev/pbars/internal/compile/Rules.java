package dev.pbars.internal.compile;

import dev.pbars.CompilerOptions;
import dev.pbars.MissingNames;
import dev.pbars.internal.render.Environment;
import dev.pbars.internal.render.Missing;
import dev.pbars.internal.render.hot.HotTier;

/** What a template is compiled against. There is one for trusted templates, and one for the others. */
public record Rules(Environment environment, HotTier hotTier, boolean trusted, Catalogue pipes) {
    CompilerOptions options() {
        return environment.options();
    }

    public int nesting() {
        return environment.limits(trusted).nesting();
    }

    public boolean sandboxed() {
        return environment.readable(trusted) != null;
    }

    /** What a place does with a missing name, which under {@code EMPTY} is the same everywhere. */
    public Missing missing(Missing usual) {
        return options().missingNames() == MissingNames.EMPTY ? Missing.IS_NULL : usual;
    }
}
