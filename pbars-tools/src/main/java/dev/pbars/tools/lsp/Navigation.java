package dev.pbars.tools.lsp;

import dev.pbars.internal.check.Survey;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.values.Property;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Location;

/** Where a word is defined, and where it is used. */
final class Navigation {
    private Navigation() {}

    static List<Location> definitions(Document document, int offset) {
        Symbol symbol = document.symbolAt(offset);
        TemplateFolder folder = document.folder();
        if (symbol instanceof Symbol.Name name && name.declaration() != null) {
            return document.locate(name.declaration());
        } else if (symbol instanceof Symbol.Callee call) {
            Document callee = document.callee(call.name());
            return callee == null ? List.of() : callee.locate(0, 0);
        } else if (symbol instanceof Symbol.Parameter parameter) {
            Document callee = document.callee(parameter.callee());
            return callee == null
                    ? List.of()
                    : callee.parameters().stream()
                            .filter(param ->
                                    param.name().equals(parameter.span().text()))
                            .flatMap(param -> callee.locate(param.span()).stream())
                            .toList();
        } else if (symbol instanceof Symbol.Text text && text.isMessageKey()) {
            return folder.messages().getOrDefault(text.value(), List.of()).stream()
                    .map(Messages.Message::location)
                    .toList();
        } else if (symbol instanceof Symbol.TypeName name) {
            return folder.javaSources().locate(folder.resolve(name.type()).raw(), null);
        }
        Survey.Member member = symbol == null ? null : document.member(symbol);
        Property property = member == null ? null : member.property();
        return property == null
                ? List.of()
                : folder.javaSources().locate(property.member().getDeclaringClass(), property);
    }

    /** The uses of a local; else the callers of the template that is named there; else those of this one. */
    static List<Location> references(Document document, int offset) {
        Symbol symbol = document.symbolAt(offset);
        Span local = symbol instanceof Symbol.Name name ? name.declaration() : null;
        Span declaration = symbol instanceof Symbol.Local ? symbol.span() : local;
        if (declaration != null) {
            return document.symbols().stream()
                    .filter(use -> use instanceof Symbol.Name name && declaration.equals(name.declaration()))
                    .flatMap(use -> document.locate(use.span()).stream())
                    .toList();
        }
        Document callee = symbol instanceof Symbol.Callee call ? document.callee(call.name()) : document;
        return callee == null ? List.of() : calls(callee);
    }

    private static List<Location> calls(Document callee) {
        List<Location> calls = new ArrayList<>();
        for (String name : callee.folder().callers(callee.name()).toList()) {
            Document caller = callee.folder().document(name);
            if (caller == null) {
                continue;
            }
            for (Symbol symbol : caller.symbols()) {
                Document called = symbol instanceof Symbol.Callee call ? caller.callee(call.name()) : null;
                if (called != null && called.name().equals(callee.name())) {
                    calls.addAll(caller.locate(symbol.span()));
                }
            }
        }
        return calls;
    }
}
