package dev.pbars.tools.cli;

import dev.pbars.CompilerOptions;
import dev.pbars.Diagnostic;
import dev.pbars.PBarsCompiler;
import dev.pbars.Renderer;
import dev.pbars.TemplateException;
import dev.pbars.internal.access.Hooks;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Source;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Node;
import dev.pbars.internal.syntax.Parser;
import dev.pbars.tools.project.Project;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Runs lines one after another. Each is rendered inside a template that first names the values of earlier lines, and that
 * afterwards hands the line's own names to a pipe, which keeps them.
 */
final class ReplSession implements AutoCloseable {
    private static final String NAME = "input";
    private static final String KEEP = "ReplKeep";
    private static final String KEPT = "ReplKept";

    private final Project project;
    private final Data data;
    private final RenderOptions options;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Map<String, @Nullable Object> names = new LinkedHashMap<>();
    private final List<@Nullable Object> handedOver = new ArrayList<>();
    private int lineNumber;

    ReplSession(Project.Builder project, Data data, RenderOptions options, PrintWriter out, PrintWriter err) {
        this.data = data;
        this.options = options;
        this.out = out;
        this.err = err;
        this.project = project.options(this::customize).open();
    }

    private void customize(CompilerOptions.Builder builder) {
        builder.autoEncoder(null)
                .customPipe(KEPT, (name, context) -> names.get(String.valueOf(name)))
                .customPipe(KEEP, (value, context) -> {
                    handedOver.add(value);
                    return null;
                });
    }

    /** Prints the line's result or its error, and says whether it went well. */
    boolean run(String line) {
        lineNumber++;
        if (line.isBlank()) {
            return true;
        }
        Input input = Input.of(line);
        List<Fault> faults = new ArrayList<>();
        PBarsCompiler compiler = project.compiler();
        int nesting = Hooks.of(compiler).options().limits().nesting();
        List<Node> nodes = Parser.parse(new Source(NAME, input.template()), 0, nesting, Parser.Kind.TEXT, faults::add);
        for (Fault fault : faults) {
            if (!fault.isWarning()) {
                report(Hooks.exception(fault).diagnostic(), input, 0);
                return false;
            }
        }
        List<String> defined = namesDefinedBy(nodes);
        String before = before();
        handedOver.clear();
        try {
            Renderer renderer = compiler.compile(NAME, before + input.template() + after(defined));
            String text = data.render(options.applyTo(renderer));
            for (int i = 0; i < handedOver.size() && i < defined.size(); i++) {
                names.put(defined.get(i), handedOver.get(i));
            }
            if (nodes.stream().anyMatch(Node::prints)) {
                out.println(text.replaceFirst("\\R\\z", ""));
            }
            return true;
        } catch (TemplateException e) {
            report(e.diagnostic(), input, before.length());
            return false;
        }
    }

    private static List<String> namesDefinedBy(List<Node> nodes) {
        List<String> defined = new ArrayList<>();
        for (Node node : nodes) {
            if (node instanceof Node.Let let) {
                defined.add(let.name());
            } else if (node instanceof Node.Capture capture) {
                defined.add(capture.name());
            }
        }
        return defined;
    }

    private String before() {
        StringBuilder text = new StringBuilder();
        names.keySet().forEach(name -> text.append("{{#let " + name + " = '" + name + "' | " + KEPT + "}}"));
        return text.toString();
    }

    private static String after(List<String> defined) {
        StringBuilder text = new StringBuilder();
        defined.forEach(name -> text.append("{{" + name + " | " + KEEP + "}}"));
        return text.toString();
    }

    /** Shows the place in the line as it was typed, which begins at {@code offset} in what was compiled. */
    private void report(Diagnostic diagnostic, Input input, int offset) {
        Fault fault = Hooks.faultOf(diagnostic);
        Span span = fault == null ? null : fault.span();
        if (span == null) {
            err.println(NAME + ":" + lineNumber + ": " + diagnostic.description());
        } else if (!span.source().name().equals(NAME)) {
            err.println(
                    Finding.of(diagnostic, project.root()).text().replaceAll("\n  called from " + NAME + ":.*", ""));
        } else {
            Source typed = new Source(NAME, "\n".repeat(lineNumber - 1) + input.line());
            int start = lineNumber - 1 + input.placeInLine(span.start() - offset);
            int end = lineNumber - 1 + input.placeInLine(span.end() - offset);
            err.println(DataFile.message(typed.span(start, end), diagnostic.description()));
        }
    }

    /** The model's own names, and those that lines have defined. */
    Map<String, @Nullable Object> visibleNames() {
        Map<String, @Nullable Object> visible = new LinkedHashMap<>();
        if (data.model() instanceof Map<?, ?> map) {
            map.forEach((key, value) -> visible.put(String.valueOf(key), value));
        }
        data.variables().forEach((name, value) -> visible.put("@" + name, value));
        visible.putAll(names);
        return visible;
    }

    Set<String> pipes() {
        Set<String> pipes = new TreeSet<>(Hooks.of(project.compiler()).pipes().keySet());
        pipes.removeAll(Set.of(KEEP, KEPT));
        return pipes;
    }

    @Override
    public void close() {
        project.close();
    }

    /** A line, and what must stand around it to make it a template. */
    private record Input(String opening, String line, String closing) {
        static Input of(String line) {
            if (line.contains("{{")) {
                return new Input("", line, "");
            }
            // A tag that begins with ! would be a comment.
            return line.strip().startsWith("!") ? new Input("{{(", line, ")}}") : new Input("{{ ", line, " }}");
        }

        String template() {
            return opening + line + closing;
        }

        int placeInLine(int placeInTemplate) {
            return Math.max(0, Math.min(placeInTemplate - opening.length(), line.length()));
        }
    }
}
