package dev.pbars.spring.internal.application;

import dev.pbars.PBarsCompiler;
import dev.pbars.TemplateException;
import dev.pbars.internal.access.Hooks;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.spring.PBarsViewResolver;
import dev.pbars.spring.TemplateStore;
import dev.pbars.spring.internal.inference.Rendering;
import dev.pbars.spring.internal.tenants.TemplateFiles;
import dev.pbars.spring.internal.view.ViewNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.springframework.context.ApplicationContext;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.BeanNameViewResolver;
import org.springframework.web.servlet.view.ContentNegotiatingViewResolver;
import org.springframework.web.servlet.view.InternalResourceView;
import org.springframework.web.servlet.view.ViewResolverComposite;

/** Finds the view names that neither a template nor another resolver has. */
record UnresolvedViews(ApplicationContext context, PBarsCompiler compiler, ViewNames names, Supplier<Routes> routes) {
    List<Fault> among(List<Rendering> renderings) {
        Collection<String> templates = new HashSet<>();
        TemplateFiles.of(compiler).namesByTenant(name -> true).values().forEach(templates::addAll);
        List<Fault> faults = new ArrayList<>();
        Set<List<String>> done = new HashSet<>();
        for (Rendering rendering : renderings) {
            String template = rendering.isComputed() ? null : names.templateFor(rendering.page());
            if (template == null
                    || rendering.kind() == Rendering.Kind.DEFAULT
                    || !done.add(List.of(rendering.handler(), rendering.view()))) {
                continue;
            }
            if (templates.contains(template)) {
                checkFragment(rendering, template, faults);
            } else if (!isAnsweredOtherwise(rendering.page(), template, templates)) {
                faults.add(new Fault(
                                Code.UNKNOWN_TEMPLATE,
                                rendering.handler() + " names the view '" + rendering.page()
                                        + "', but there is no template " + template
                                        + Suggestions.didYouMean(
                                                rendering.page(),
                                                templates.stream()
                                                        .map(name -> name.endsWith(names.suffix())
                                                                ? name.substring(
                                                                        0,
                                                                        name.length()
                                                                                - names.suffix()
                                                                                        .length())
                                                                : name)
                                                        .toList()))
                        .in(template));
            }
        }
        return faults;
    }

    private void checkFragment(Rendering rendering, String template, List<Fault> faults) {
        try {
            if (!rendering.fragment().isEmpty()) {
                compiler.load(template).fragment(rendering.fragment());
            }
        } catch (TemplateException e) {
            // The template's own mistakes are reported at their places.
            if (e.diagnostic().code().equals(Code.UNKNOWN_FRAGMENT.id())) {
                faults.add(new Fault(
                                Code.UNKNOWN_FRAGMENT,
                                rendering.handler() + " names the view '" + rendering.view() + "', but "
                                        + e.diagnostic().description())
                        .in(template));
            }
        }
    }

    private boolean isAnsweredOtherwise(String view, String template, Collection<String> templates) {
        // Content negotiation adds an extension, and a store may get the template later.
        String stem = StringUtils.trimLeadingCharacter(view, '/') + ".";
        return view.equals("error")
                || view.contains(":")
                || templates.stream().anyMatch(name -> name.startsWith(stem))
                || Hooks.of(compiler)
                        .options()
                        .templateRegistry()
                        .source(template)
                        .isPresent()
                || (context.getBeanNamesForType(TemplateStore.class).length > 0
                        && Suggestions.closest(template, templates).isEmpty())
                || context.getBeanProvider(ViewResolver.class).stream().anyMatch(resolver -> claims(resolver, view));
    }

    /** Only Spring's own resolvers are asked, since any other is the application's code. */
    private boolean claims(ViewResolver resolver, String view) {
        if (resolver instanceof PBarsViewResolver) {
            return context.getBeanNamesForType(PBarsViewResolver.class).length > 1;
        } else if (resolver instanceof ViewResolverComposite composite) {
            return composite.getViewResolvers().stream().anyMatch(inner -> claims(inner, view));
        } else if (resolver instanceof ContentNegotiatingViewResolver negotiating) {
            return !negotiating.getDefaultViews().isEmpty()
                    || negotiating.getViewResolvers().stream().anyMatch(inner -> claims(inner, view));
        } else if (resolver instanceof BeanNameViewResolver) {
            return context.containsBean(view) && context.isTypeMatch(view, View.class);
        } else if (!Mappings.isOfFramework(resolver.getClass())) {
            return true;
        }
        try {
            View found = resolver.resolveViewName(view, Locale.getDefault());
            if (found instanceof InternalResourceView forward && view.equals(forward.getUrl())) {
                // Boot's last resort forwards to the bare name, as to a static file.
                return (view.startsWith("/") || view.contains("."))
                        && routes.get().mayForwardTo(view);
            }
            return found != null;
        } catch (Exception failsInItsOwnWords) {
            return true;
        }
    }
}
