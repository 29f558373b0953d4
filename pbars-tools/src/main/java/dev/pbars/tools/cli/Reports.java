package dev.pbars.tools.cli;

import dev.pbars.Diagnostic;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.springframework.web.util.UriUtils;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The findings of a check, for programs to read. */
final class Reports {
    private Reports() {}

    static String json(List<Finding> findings) {
        ArrayNode all = JsonNodeFactory.instance.arrayNode();
        for (Finding finding : findings) {
            Diagnostic found = finding.diagnostic();
            all.addObject()
                    .put("file", finding.file())
                    .put("templateName", found.templateName())
                    .put("line", found.line())
                    .put("column", found.column())
                    .put("endLine", found.endLine())
                    .put("endColumn", found.endColumn())
                    .put("severity", finding.severity())
                    .put("code", found.code())
                    .put("description", found.description())
                    .put("message", finding.text())
                    .put("replacement", found.replacement().orElse(null))
                    .put("fixable", finding.isFixable());
        }
        return all.toPrettyString();
    }

    /** SARIF 2.1.0, which code scanning on GitHub and other services read. */
    static String sarif(List<Finding> findings) {
        ObjectNode log = JsonNodeFactory.instance
                .objectNode()
                .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
                .put("version", "2.1.0");
        ObjectNode run = log.putArray("runs").addObject();
        ArrayNode rules =
                run.putObject("tool").putObject("driver").put("name", "PBars").putArray("rules");
        findings.stream()
                .map(finding -> finding.diagnostic().code())
                .distinct()
                .sorted()
                .forEach(code -> rules.addObject().put("id", code));
        ArrayNode results = run.put("columnKind", "unicodeCodePoints").putArray("results");
        findings.forEach(finding -> describe(finding, results.addObject()));
        return log.toPrettyString();
    }

    private static void describe(Finding finding, ObjectNode result) {
        Diagnostic found = finding.diagnostic();
        result.put("ruleId", found.code()).put("level", finding.severity());
        result.putObject("message").put("text", found.description());
        ObjectNode location = result.putArray("locations").addObject().putObject("physicalLocation");
        location.putObject("artifactLocation").put("uri", uri(finding));
        region(found, location.putObject("region"));
        found.replacement().ifPresent(text -> {
            ObjectNode change = result.putArray("fixes")
                    .addObject()
                    .putArray("artifactChanges")
                    .addObject();
            change.putObject("artifactLocation").put("uri", uri(finding));
            ObjectNode replacement = change.putArray("replacements").addObject();
            region(found, replacement.putObject("deletedRegion"));
            replacement.putObject("insertedContent").put("text", text);
        });
    }

    private static void region(Diagnostic found, ObjectNode region) {
        region.put("startLine", found.line())
                .put("startColumn", found.column())
                .put("endLine", found.endLine())
                .put("endColumn", found.endColumn());
    }

    /** Relative to the working folder where the file is below it, since a service knows only its own checkout. */
    private static String uri(Finding finding) {
        Path here = Path.of("").toAbsolutePath();
        Path root = finding.root().toAbsolutePath().normalize();
        String name = UriUtils.encodePath(finding.diagnostic().templateName(), StandardCharsets.UTF_8);
        if (!root.startsWith(here)) {
            return root.toUri() + name;
        }
        String folder = here.relativize(root).toString().replace(File.separatorChar, '/');
        return folder.isEmpty() ? name : UriUtils.encodePath(folder, StandardCharsets.UTF_8) + "/" + name;
    }
}
