package dev.pbars.spring.internal.check;

import dev.pbars.Diagnostic;
import dev.pbars.PBarsCompiler;
import dev.pbars.internal.access.Hooks;
import dev.pbars.spring.internal.application.RunningApplication;
import dev.pbars.spring.internal.settings.SetupException;
import dev.pbars.spring.internal.tenants.TemplateFiles;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;

/** Checks the templates once the pipe beans are made and before the server takes requests. */
public final class TemplateCheck implements SmartInitializingSingleton {
    private static final Log LOG = LogFactory.getLog(TemplateCheck.class);
    private static final Log WARNINGS = LogFactory.getLog("dev.pbars.warnings");

    /** With more templates than this, start-up waits only for the errors. */
    private static final int MOST_WAITED_FOR = 100;

    private record Finding(@Nullable String tenant, Diagnostic diagnostic) {
        String message() {
            return (tenant == null ? "" : "As the tenant " + tenant + " sees it:\n") + diagnostic.message();
        }
    }

    private final PBarsCompiler compiler;
    private final TemplateFiles files;
    private final Predicate<String> isTemplate;
    private final CheckProperties.Mode mode;
    private final Supplier<RunningApplication> application;
    private final Runnable beforeEach;
    private volatile List<Finding> loggedErrors = List.of();
    private volatile List<Finding> loggedWarnings = List.of();

    TemplateCheck(
            PBarsCompiler compiler,
            Predicate<String> isTemplate,
            CheckProperties.Mode mode,
            Supplier<RunningApplication> application,
            Runnable beforeEach) {
        this.application = application;
        this.beforeEach = beforeEach;
        this.compiler = compiler;
        this.files = TemplateFiles.of(compiler);
        this.isTemplate = isTemplate;
        this.mode = mode;
    }

    @Override
    public void afterSingletonsInstantiated() {
        if (mode == CheckProperties.Mode.OFF
                || Hooks.of(compiler).options().strict()
                || files.all().names().size() <= MOST_WAITED_FOR) {
            run();
            return;
        }
        reportErrors(withSeverity(Diagnostic.Severity.ERROR, find(false)));
        Thread warnings = new Thread(this::runBesideStartUp, "pbars-check");
        warnings.setDaemon(true);
        warnings.start();
    }

    private void runBesideStartUp() {
        try {
            run();
        } catch (RuntimeException e) {
            LOG.debug("The search for warnings ended early, as it does when the application stops", e);
        }
    }

    /** What the templates are checked against. */
    public RunningApplication application() {
        return application.get();
    }

    /** Logs only what differs from the last run, since in development mode there is one for each save. */
    public synchronized void run() {
        beforeEach.run();
        if (mode == CheckProperties.Mode.OFF) {
            return;
        }
        List<Finding> findings = find(true);
        reportWarnings(withSeverity(Diagnostic.Severity.WARNING, findings));
        reportErrors(withSeverity(Diagnostic.Severity.ERROR, findings));
    }

    private static List<Finding> withSeverity(Diagnostic.Severity severity, List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.diagnostic().severity() == severity)
                .toList();
    }

    private void reportWarnings(List<Finding> warnings) {
        if (warnings.equals(loggedWarnings)) {
            return;
        }
        loggedWarnings = warnings;
        if (warnings.isEmpty()) {
            WARNINGS.info("The templates have no warnings now");
        } else {
            WARNINGS.warn(report("warning", warnings));
        }
    }

    private void reportErrors(List<Finding> errors) {
        if (errors.equals(loggedErrors)) {
            return;
        }
        if (mode == CheckProperties.Mode.FAIL && errors.stream().anyMatch(this::stopsStartUp)) {
            throw new SetupException(
                    report("problem", errors),
                    "Correct the templates. To start all the same, set pbars.check=warn. A file that is not a PBars template"
                            + " is left alone when pbars.view.excluded-view-names names it.");
        }
        loggedErrors = errors;
        if (errors.isEmpty()) {
            LOG.info("The templates have no problems now");
        } else {
            LOG.warn(report("problem", errors));
        }
    }

    /** Each tenant meets the problems of the shared templates again, and each is given once. */
    private List<Finding> find(boolean againstApplication) {
        long start = System.nanoTime();
        Map<Diagnostic, Finding> findings = new LinkedHashMap<>();
        Hooks hooks = Hooks.of(compiler);
        if (againstApplication) {
            hooks.diagnoseHandlers().forEach(found -> findings.put(found, new Finding(null, found)));
        }
        files.namesByTenant(isTemplate).forEach((tenant, names) -> {
            String scope = tenant.orElse(null);
            (againstApplication ? hooks.diagnose(scope, names) : hooks.diagnoseDeclared(scope, names))
                    .forEach(found -> findings.putIfAbsent(found, new Finding(scope, found)));
        });
        LOG.debug("Checked the templates in "
                + Duration.ofNanos(System.nanoTime() - start).toMillis() + " ms");
        return List.copyOf(findings.values());
    }

    /** It takes a running application to mend a stored template. */
    private boolean stopsStartUp(Finding finding) {
        return !files.isLeftToStore(finding.tenant(), finding.diagnostic().templateName());
    }

    private static String report(String noun, List<Finding> findings) {
        String count = findings.size() + " " + noun + (findings.size() == 1 ? "" : "s");
        return findings.stream()
                .map(Finding::message)
                .collect(Collectors.joining("\n\n", "PBars found " + count + " in the templates:\n\n", "\n"));
    }
}
