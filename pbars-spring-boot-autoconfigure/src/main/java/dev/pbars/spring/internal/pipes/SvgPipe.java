package dev.pbars.spring.internal.pipes;

import dev.pbars.CompilerOptions;
import dev.pbars.Html;
import dev.pbars.PBarsCompiler;
import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.Renderer;
import dev.pbars.TemplateException;
import dev.pbars.internal.encoding.url.SvgDataUri;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.DescribedPipe;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code {{'trash' | Svg class="icon" title="Delete"}}}, and {@code SvgDataUri}. */
@Described(
        summary = "An icon as inline SVG, or as a `data:` URI, with the arguments as its attributes",
        example = "{{'trash' | Svg title='Delete'}}",
        prints = "")
record SvgPipe(Icons icons, boolean inline) implements DescribedPipe {
    private static final Pattern OWN_TITLE = Pattern.compile("^\\s*<title[\\s>].*?</title>", Pattern.DOTALL);

    /** The arguments may be a visitor's, so the engine writes them, each by the rule for its attribute. */
    private static final class Markup {
        static final Renderer START = new PBarsCompiler(
                        CompilerOptions.builder().contextualEncoding().build())
                .compile(
                        "icon.svg",
                        "<svg{{attributes | Attributes}}>{{#if title}}<title>{{title}}</title>{{/if}}</svg>");
    }

    static SvgPipe inline(Icons icons) {
        return new SvgPipe(icons, true);
    }

    static SvgPipe asDataUri(Icons icons) {
        return new SvgPipe(icons, false);
    }

    @Override
    public List<PipeParameter> parameters() {
        return List.of(
                PipeParameter.optional("title", null),
                PipeParameter.optional("attributes", null).named());
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object input, PipeContext context) {
        if (input == null) {
            return null;
        }
        Icons.Icon icon = icons.get(RenderContext.of(context).forMachines(input));
        String title = context.toText(context.argument("title"));
        String content = title.isEmpty()
                ? icon.content()
                : OWN_TITLE.matcher(icon.content()).replaceFirst("");
        Map<String, String> given = attributes(icon, title, context);

        StringBuilder svg = new StringBuilder("<svg");
        icon.attributes().forEach((name, quoted) -> {
            if (given.keySet().stream().noneMatch(name::equalsIgnoreCase)) {
                svg.append(' ').append(name).append('=').append(quoted);
            }
        });
        String written = write(given, title);
        svg.append(written, "<svg".length(), written.length() - "</svg>".length())
                .append(content)
                .append("</svg>");
        RenderContext.of(context).budget().allowText(svg.length());
        return inline ? Html.trusted(svg.toString()) : SvgDataUri.of(svg.toString());
    }

    private Map<String, String> attributes(Icons.Icon icon, String title, PipeContext context) {
        Map<String, String> given = new LinkedHashMap<>();
        if (context.argument("attributes") instanceof Map<?, ?> named) {
            named.forEach((name, value) -> {
                if (value != null) {
                    given.put(name.toString(), RenderContext.of(context).forMachines(value));
                }
            });
        }
        String ownClass = icon.attributes().get("class");
        if (ownClass != null) {
            given.computeIfPresent(
                    "class", (name, added) -> ownClass.substring(1, ownClass.length() - 1) + " " + added);
        }
        if (!inline) {
            given.putIfAbsent("xmlns", "http://www.w3.org/2000/svg");
        } else if (!title.isEmpty() || given.containsKey("aria-label") || given.containsKey("aria-labelledby")) {
            given.putIfAbsent("role", "img");
            if (icon.attributes().containsKey("aria-hidden")) {
                given.putIfAbsent("aria-hidden", "false");
            }
        } else if (!icon.attributes().containsKey("role") && !icon.content().contains("<title")) {
            given.putIfAbsent("aria-hidden", "true");
        }
        return given;
    }

    private static String write(Map<String, String> attributes, String title) {
        try {
            return Markup.START.render(Map.of("attributes", attributes, "title", title));
        } catch (TemplateException e) {
            throw new Fault(
                    Code.INVALID_ARGUMENT,
                    "an icon takes no attribute that runs as script, and one of " + attributes.keySet()
                            + " would. Put it on an element around the icon");
        }
    }
}
