package dev.pbars.tools.lsp;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;

/** A template's diagnostics, and their quick fixes. */
final class Findings {
    /** What the editor shows, and the engine's fault if that has just this place. */
    record Finding(Diagnostic shown, @Nullable Fault fault) {}

    private Findings() {}

    static List<Finding> of(Document document) {
        TemplateFolder folder = document.folder();
        List<Fault> faults = folder.check(List.of(document.name()));
        if (faults.stream().anyMatch(fault -> isAboutPosition(fault, document))) {
            // A piece of a script or of a tag need make sense only where it is called.
            List<Fault> whenCalled = folder.check(folder.withCallers(document.name()));
            faults = faults.stream()
                    .filter(fault -> !isAboutPosition(fault, document) || isAmong(fault, whenCalled))
                    .toList();
        }
        List<Finding> findings = new ArrayList<>();
        Map<String, List<Fault>> ofOthers = new HashMap<>();
        Set<String> broken = new HashSet<>();
        for (Fault fault : faults) {
            if (fault.templateName().equals(document.name())) {
                findings.add(new Finding(shown(document, fault, fault.span(), fault.description()), fault));
                continue;
            }
            // Of the mistakes that another template has by itself, its caller shows only the first error.
            List<Fault> byItself = ofOthers.computeIfAbsent(fault.templateName(), name -> folder.check(List.of(name)));
            if (!isAmong(fault, byItself) || (!fault.isWarning() && broken.add(fault.templateName()))) {
                findings.add(new Finding(caused(document, fault), null));
            }
        }
        findings.sort(Comparator.comparingInt(
                finding -> document.offset(finding.shown().getRange().getStart())));
        return findings;
    }

    private static boolean isAboutPosition(Fault fault, Document document) {
        return fault.templateName().equals(document.name())
                && (fault.code() == Code.UNBALANCED_MARKUP || fault.code() == Code.UNSAFE_POSITION);
    }

    private static boolean isAmong(Fault fault, List<Fault> others) {
        return others.stream()
                .anyMatch(other -> other.code() == fault.code() && place(other).equals(place(fault)));
    }

    private static String place(Fault fault) {
        return fault.span() == null ? fault.templateName() : fault.span().place();
    }

    /** A mistake in another template is shown at the call that leads there, or for a layout at the top. */
    private static Diagnostic caused(Document document, Fault fault) {
        Span call = fault.callers().stream()
                .filter(span -> span.source().name().equals(document.name()))
                .findFirst()
                .orElse(null);
        Diagnostic shown = shown(document, fault, call, place(fault) + ": " + fault.description());
        Document other = document.folder().document(fault.templateName());
        Span span = fault.span();
        if (other != null && span != null) {
            shown.setRelatedInformation(other.locate(span).stream()
                    .map(location -> new DiagnosticRelatedInformation(location, fault.description()))
                    .toList());
        }
        return shown;
    }

    private static Diagnostic shown(Document document, Fault fault, @Nullable Span span, String message) {
        return new Diagnostic(
                span == null ? document.lines().range(0, 0) : document.lines().range(span),
                message,
                fault.isWarning() && !document.folder().isStrict()
                        ? DiagnosticSeverity.Warning
                        : DiagnosticSeverity.Error,
                "pbars",
                fault.code().id());
    }

    /** The fixes for the mistakes that touch the range. */
    static List<CodeAction> fixes(Document document, String uri, Range range) {
        List<CodeAction> fixes = new ArrayList<>();
        for (Finding finding : of(document)) {
            Fault fault = finding.fault();
            Span span = fault == null ? null : fault.span();
            String replacement = fault == null ? null : fault.replacement();
            if (fault != null
                    && span != null
                    && replacement != null
                    && span.start() <= document.offset(range.getEnd())
                    && document.offset(range.getStart()) <= span.end()) {
                CodeAction fix = new CodeAction(
                        replacement.isBlank()
                                ? "Remove " + span.text().strip()
                                : "Change to " + replacement.strip().replaceAll("\\s+", " "));
                fix.setKind(CodeActionKind.QuickFix);
                fix.setDiagnostics(List.of(finding.shown()));
                fix.setIsPreferred(fault.isCertain());
                fix.setEdit(new WorkspaceEdit(
                        Map.of(uri, List.of(new TextEdit(finding.shown().getRange(), replacement)))));
                fixes.add(fix);
            }
        }
        return fixes;
    }
}
