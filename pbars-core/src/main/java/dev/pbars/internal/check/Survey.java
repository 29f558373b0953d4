package dev.pbars.internal.check;

import dev.pbars.internal.inferred.Application;
import dev.pbars.internal.inferred.ViewModel;
import dev.pbars.internal.link.Engine;
import dev.pbars.internal.link.Unit;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Identifier;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.Node;
import dev.pbars.internal.values.Models;
import dev.pbars.internal.values.Property;
import dev.pbars.internal.values.StaticType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The types and the names at each place of one template, as the check finds them, for an editor to show. */
public final class Survey {
    /**
     * A name that may be written at some place.
     *
     * @param property null for a local, a header's key or an attribute of the model
     * @param origin the handler that gives an attribute, else null
     */
    public record Member(
            String name,
            StaticType type,
            @Nullable Property property,
            @Nullable String origin) {}

    private record Typed(
            Span span,
            StaticType type,
            TypeScope here,
            @Nullable ViewModel view) {}

    private record Stepped(
            Span span, StaticType owner, @Nullable ViewModel view) {}

    private final Models models;
    private final String template;
    private final List<Typed> typed = new ArrayList<>();
    private final List<Stepped> stepped = new ArrayList<>();
    private @Nullable ViewModel view;

    private Survey(Models models, String template) {
        this.models = models;
        this.template = template;
    }

    /** Follows each of {@code pages} into the template. What an earlier page says of a name beats a later one. */
    public static Survey of(Engine engine, String template, List<String> pages) {
        Survey survey = new Survey(engine.environment().models(), template);
        Application application = engine.application();
        TypeListener listener = survey.new Listener();
        for (String name : pages) {
            try {
                Unit page = engine.library().find(name);
                TypeChecker checker = new TypeChecker(engine.library(), fault -> {}, listener);
                survey.view = application == null ? null : application.modelOf(name);
                if (page != null && application != null && survey.view != null) {
                    checker.checkInferred(page, application);
                } else if (page != null) {
                    checker.checkPage(page);
                }
            } catch (Fault | StackOverflowError | LinkageError | TypeNotPresentException cannotKnow) {
                // What was found up to there stays.
            }
        }
        return survey;
    }

    /** The type that a declaration names; unknown if there is no such class. */
    public static StaticType resolve(Node.TypeName type) {
        return new Declarations().resolve(type, fault -> {});
    }

    private final class Listener implements TypeListener {
        @Override
        public void typed(Expr expr, StaticType type, TypeScope here) {
            if (expr.span().source().name().equals(template)) {
                typed.add(new Typed(expr.span(), type, here, view));
            }
        }

        @Override
        public void stepped(StaticType owner, Expr.Step step) {
            if (step.span().source().name().equals(template)) {
                stepped.add(new Stepped(step.span(), owner, view));
            }
        }
    }

    /** The type of the expression at just this span. */
    public StaticType typeOf(Span span) {
        return typed.stream()
                .filter(one -> isSame(one.span(), span) && !one.type().equals(StaticType.UNKNOWN))
                .map(Typed::type)
                .findFirst()
                .orElse(StaticType.UNKNOWN);
    }

    /** The names that the expression around this span can begin with, the innermost first. */
    public List<Member> namesAt(Span span, int up) {
        Span closest = typed.stream()
                .map(Typed::span)
                .filter(around -> around.start() <= span.start() && span.end() <= around.end())
                .min(Comparator.comparingInt(around -> around.end() - around.start()))
                .orElse(span);
        Map<String, Member> all = new LinkedHashMap<>();
        for (Typed one : typed) {
            if (isSame(one.span(), closest)) {
                merge(names(one, up), all);
            }
        }
        return List.copyOf(all.values());
    }

    /** The properties of what stands before the dot of this step. */
    public List<Member> membersAt(Expr.Step step) {
        Map<String, Member> all = new LinkedHashMap<>();
        for (Stepped one : stepped) {
            if (isSame(one.span(), step.span())) {
                merge(members(one.owner(), one.view()), all);
            }
        }
        return List.copyOf(all.values());
    }

    /** The one that a name means, in either of its spellings, or null. */
    public static @Nullable Member named(String name, List<Member> members) {
        Map<String, Member> byName = new LinkedHashMap<>();
        members.forEach(member -> byName.putIfAbsent(member.name(), member));
        return new Identifier(name).find(byName::get, null);
    }

    private List<Member> names(Typed at, int up) {
        Map<String, Member> names = new LinkedHashMap<>();
        for (String name : at.here().localNames()) {
            TypeScope.Named local = at.here().local(name, up);
            if (local != null && !name.isEmpty()) {
                names.putIfAbsent(name, new Member(name, local.type(), null, null));
            }
        }
        for (StaticType scope : at.here().scopes(up)) {
            members(scope, at.view()).forEach(member -> names.putIfAbsent(member.name(), member));
        }
        at.here().header().stream()
                .sorted()
                .forEach(key -> names.putIfAbsent(key, new Member(key, StaticType.UNKNOWN, null, null)));
        return List.copyOf(names.values());
    }

    private List<Member> members(StaticType owner, @Nullable ViewModel model) {
        List<Member> members = new ArrayList<>();
        if (owner.equals(Inference.MODEL) && model != null) {
            model.attributes()
                    .forEach((name, attribute) ->
                            members.add(new Member(name, attribute.type().unwrapped(), null, attribute.origin())));
        } else if (!owner.equals(StaticType.UNKNOWN) && !models.isAdapted(owner.raw())) {
            try {
                for (String name : models.properties(owner.raw()).names(null)) {
                    Property property = models.properties(owner.raw()).find(name);
                    if (property != null) {
                        members.add(new Member(name, owner.typeOf(property), property, null));
                    }
                }
            } catch (LinkageError | TypeNotPresentException lacksALibrary) {
                // The class shows the properties that could be read.
            }
        }
        return members;
    }

    private static void merge(List<Member> found, Map<String, Member> all) {
        for (Member member : found) {
            all.merge(member.name(), member, (first, next) -> first.type().equals(StaticType.UNKNOWN) ? next : first);
        }
    }

    /** A template may have been read again between two pages, so its source is not compared. */
    private static boolean isSame(Span one, Span other) {
        return one.start() == other.start() && one.end() == other.end();
    }
}
