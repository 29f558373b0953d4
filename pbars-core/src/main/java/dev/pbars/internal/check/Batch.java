package dev.pbars.internal.check;

import dev.pbars.TemplateException;
import dev.pbars.internal.link.Engine;
import dev.pbars.internal.link.Library;
import dev.pbars.internal.link.Linker;
import dev.pbars.internal.link.Unit;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.source.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Compiles, links and type-checks some templates on one thread, and notes all that fails. */
final class Batch {
    /** A failure, and the template whose check met it. */
    record Found(String entry, TemplateException failure) {}

    private final Engine engine;
    private final Library library;
    private final List<String> names;
    private final List<Found> found = new ArrayList<>();
    private final Linker linker;
    private String entry = "";

    Batch(Engine engine, Library library, List<String> names) {
        this.engine = engine;
        this.library = library;
        this.names = names;
        this.linker = library.checking(this::add);
    }

    Batch run() {
        TypeChecker types = new TypeChecker(library, this::add);
        for (String name : names) {
            entry = name;
            attempt(() -> {
                if (linker.page(name) == null) {
                    found.add(new Found(name, engine.notFound(name)));
                }
            });
            attempt(() -> {
                String plain = TemplateNames.normalize(name);
                Unit unit = plain == null ? null : library.find(plain);
                if (unit != null) {
                    types.checkPage(unit);
                }
            });
        }
        return this;
    }

    List<Found> found() {
        return found;
    }

    Set<String> calledOutsideText() {
        return linker.calledOutsideText();
    }

    private void attempt(Runnable check) {
        try {
            check.run();
        } catch (Fault fault) {
            add(fault);
        } catch (StackOverflowError e) {
            add(Fault.stackOverflow());
        }
    }

    private void add(Fault fault) {
        found.add(new Found(entry, fault.toException(entry)));
    }
}
