package dev.pbars.internal.check;

import dev.pbars.internal.compile.Rules;
import dev.pbars.internal.inferred.KnownText;
import dev.pbars.internal.inferred.ViewModel;
import dev.pbars.internal.load.Template;
import dev.pbars.internal.render.Missing;
import dev.pbars.internal.render.eval.NameLookup;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Identifier;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.values.JavaTypes;
import dev.pbars.internal.values.Models;
import dev.pbars.internal.values.Property;
import dev.pbars.internal.values.PropertyTable;
import dev.pbars.internal.values.StaticType;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Names and steps where the model is what the handlers give, and a value may be of any subtype on the class path. */
final class InferredPaths extends PathTypes {
    private final Inference inference;
    private final Models models;
    private final Consumer<Fault> problems;
    private final Literals literals;
    private final boolean inPage;

    InferredPaths(Inference inference, Template template, Rules rules, Consumer<Fault> problems) {
        super(rules.environment().models(), problems, false);
        this.inference = inference;
        this.models = rules.environment().models();
        this.problems = problems;
        this.inPage = inference.isPage(template);
        this.literals = new Literals(inference, rules, inPage, problems);
    }

    /** All that this reports is a warning already. */
    @Override
    PathTypes reportingTo(Consumer<Fault> other) {
        return this;
    }

    @Override
    StaticType around(Expr expr, TypeScope here, Missing missing, Supplier<StaticType> typing) {
        int branches = hasBranches(expr) ? 1 : 0;
        inference.enterCondition(branches);
        StaticType type = typing.get();
        inference.enterCondition(-branches);
        literals.check(expr, type, here, missing);
        return type;
    }

    private static boolean hasBranches(Expr expr) {
        return expr instanceof Expr.Choice
                || (expr instanceof Expr.Operations operations
                        && operations.rest().get(0).operator().compareTo(Expr.Operator.EQUAL) < 0);
    }

    @Override
    List<KnownText> texts(Expr expr, TypeScope here) {
        return literals.texts(expr, here);
    }

    /** The property's type; unknown when only a subtype has it, and null when none that is near does. */
    private @Nullable StaticType member(StaticType owner, String name) {
        if (owner.equals(Inference.MODEL)) {
            return attribute(name);
        } else if (owner.isMap() || models.isAdapted(owner.raw())) {
            return StaticType.UNKNOWN;
        }
        Property property = models.properties(owner.raw()).find(name);
        if (property == null) {
            return subtypeMayHave(owner.raw(), name, false) ? StaticType.UNKNOWN : null;
        }
        StaticType type = owner.typeOf(property);
        inference.noteOrigin(type, inference.originOf(owner));
        return type;
    }

    private boolean subtypeMayHave(Class<?> type, String name, boolean everywhere) {
        if (Modifier.isFinal(type.getModifiers()) || type == BigDecimal.class) {
            return false;
        }
        boolean ofJdk = JavaTypes.isJdk(type);
        // The JDK has subtypes of its own, which are not on the class path.
        if (ofJdk && !type.isEnum() && !Collection.class.isAssignableFrom(type)) {
            return true;
        }
        for (Class<?> subtype : inference.application().subtypesOf(type, everywhere && !ofJdk)) {
            try {
                if (StaticType.of(subtype).isMap()
                        || models.isAdapted(subtype)
                        || models.properties(subtype).find(name) != null) {
                    return true;
                }
            } catch (LinkageError lacksALibrary) {
                // No value can be of this class.
            }
        }
        return false;
    }

    private @Nullable StaticType attribute(String name) {
        ViewModel.Attribute attribute = inference.attribute(name);
        if (attribute == null) {
            return Objects.requireNonNull(inference.view()).isComplete() ? null : StaticType.UNKNOWN;
        }
        StaticType type = attribute.type().unwrapped();
        // A template that several views share may go by such a value to tell them apart.
        if (!inPage
                && (type.raw() == String.class
                        || type.raw() == Boolean.class
                        || type.raw().isEnum())) {
            doubt();
        }
        inference.noteOrigin(type, attribute.origin());
        return type;
    }

    @Override
    @Nullable
    StaticType find(String name, int up, TypeScope here) {
        if (here.local(name, up) != null) {
            return super.find(name, up, here);
        }
        boolean inHeader = new Identifier(name).among(here.header()) != null;
        for (StaticType scope : here.scopes(up)) {
            StaticType type = member(scope, name);
            if (type != null) {
                if (inHeader && !inPage) {
                    doubt();
                }
                return type;
            }
        }
        if (inHeader || isExcused(name)) {
            doubt();
            return StaticType.UNKNOWN;
        }
        return null;
    }

    /** A branch that this view never takes may be there for the views that have the name. */
    private boolean isExcused(String name) {
        return inference.isAttempt()
                || (inference.isConditional() && inference.application().mayGive(name));
    }

    @Override
    StaticType name(Expr.Name name, TypeScope here, Missing missing) {
        StaticType type = find(name.name(), name.up(), here);
        if (type != null) {
            return type;
        }
        doubt();
        List<StaticType> scopes = here.scopes(name.up());
        if (scopes.contains(Inference.MODEL)) {
            reportName(name.name(), name.span(), here.localNames(), scopes, missing);
        }
        return StaticType.UNKNOWN;
    }

    private void reportName(String name, Span span, List<String> locals, List<StaticType> scopes, Missing missing) {
        ViewModel view = Objects.requireNonNull(inference.view());
        Set<String> names = new LinkedHashSet<>(locals);
        scopes.forEach(scope -> names.addAll(models.properties(scope.raw()).names(null)));
        names.addAll(view.attributes().keySet());
        boolean isWrong = missing == Missing.FAILS
                || (isSlip(name, names) && !inference.application().mayGive(name));
        if (isWrong
                && scopes.stream()
                        .noneMatch(
                                scope -> !scope.equals(Inference.MODEL) && subtypeMayHave(scope.raw(), name, true))) {
            Fault fault = new Fault(Code.UNKNOWN_NAME, span, NameLookup.explain(name, names, null, false));
            problems.accept(Inference.withOrigin(
                    fault.suggest(name, names), "The model comes from " + Suggestions.list(view.handlers())));
        }
    }

    private static boolean isSlip(String name, Collection<String> names) {
        return names.stream().anyMatch(known -> Suggestions.isSlipFor(name, known));
    }

    @Override
    StaticType step(StaticType owner, Expr.Step step, Missing missing) {
        String name = step.key() instanceof Expr.Literal key && key.value() instanceof String text ? text : null;
        if (name == null || (owner.isMap() && !owner.equals(Inference.MODEL))) {
            return super.step(owner, step, Missing.IS_NULL);
        }
        StaticType type = member(owner, name);
        if (type != null) {
            return type;
        }
        doubt();
        if (owner.equals(Inference.MODEL)) {
            if (!isExcused(name)) {
                reportName(name, step.span(), List.of(), List.of(owner), missing);
            }
            return StaticType.UNKNOWN;
        }
        PropertyTable table = models.properties(owner.raw());
        boolean isWrong = missing != Missing.IS_NULL || isSlip(name, table.names(null));
        if (isWrong && !inference.isAttempt() && !subtypeMayHave(owner.raw(), name, true)) {
            Fault fault = table.missing(name, null).at(step.span());
            String origin = inference.originOf(owner);
            problems.accept(origin == null ? fault : Inference.withOrigin(fault, "The type comes from " + origin));
        }
        return StaticType.UNKNOWN;
    }

    @Override
    @Nullable
    StaticType speltJustSo(StaticType scope, String name) {
        if (!scope.equals(Inference.MODEL)) {
            return super.speltJustSo(scope, name);
        }
        ViewModel.Attribute attribute =
                Objects.requireNonNull(inference.view()).attributes().get(name);
        return attribute == null ? null : attribute.type().unwrapped();
    }

    @Override
    void requireAgreement(String name, Span declaration, StaticType declared, TypeScope here) {
        ViewModel.Attribute attribute = inference.attribute(name);
        if (attribute == null || here.local(name, 0) != null || !here.scopes(0).equals(List.of(Inference.MODEL))) {
            return;
        }
        StaticType given = attribute.type().unwrapped();
        if (Declarations.clash(given, declared)
                || (given.isSequence() && declared.isSequence() && Declarations.clash(given.item(), declared.item()))) {
            problems.accept(new Fault(
                    Code.TYPE_MISMATCH,
                    declaration,
                    "'" + name + "' is declared as " + declared.signature(JavaTypes::nameOf) + ", but "
                            + attribute.origin() + " gives " + given.signature(JavaTypes::nameOf)));
        }
    }
}
