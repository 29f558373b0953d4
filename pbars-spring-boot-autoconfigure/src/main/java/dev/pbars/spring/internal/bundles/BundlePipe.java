package dev.pbars.spring.internal.bundles;

import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.DescribedPipe;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.spring.internal.pipes.BasePaths;
import dev.pbars.spring.internal.settings.SetupException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code {{'app.js' | Bundle}}} */
@Described(
        summary = "The URL of a bundle in `pbars.assets.bundles`, with the hash of its content",
        example = "<script src=\"{{'app.js' | Bundle}}\"></script>",
        prints = "",
        result = "Text",
        traits = PipeTrait.YIELDS_TO_RESOLVER)
record BundlePipe(Bundles bundles, BasePaths paths) implements DescribedPipe {
    @Override
    public Pipe prepare(Literals use) {
        if (use.input() == null) {
            return this;
        }
        Recipe recipe = recipe(use.input());
        return (input, context) -> url(recipe, context);
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object input, PipeContext context) {
        return input == null ? null : url(recipe(RenderContext.of(context).forMachines(input)), context);
    }

    private Recipe recipe(String name) {
        Recipe recipe = bundles.recipes().get(name);
        if (recipe == null) {
            Set<String> names = bundles.recipes().keySet();
            throw new Fault(
                    Code.UNKNOWN_RESOURCE,
                    "there is no bundle '" + name + "' in pbars.assets.bundles, which has "
                            + (names.isEmpty() ? "none" : String.join(", ", names))
                            + Suggestions.didYouMean(name, names));
        }
        return recipe;
    }

    private String url(Recipe recipe, PipeContext context) {
        try {
            return paths.withContextPath(
                    paths.servlet()
                            + bundles.servedAt(recipe, bundles.current(recipe).hash()),
                    context);
        } catch (SetupException brokenInDevelopment) {
            throw new Fault(Code.UNKNOWN_RESOURCE, String.valueOf(brokenInDevelopment.getMessage()));
        }
    }
}
