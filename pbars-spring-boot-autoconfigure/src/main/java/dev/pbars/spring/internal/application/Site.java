package dev.pbars.spring.internal.application;

import dev.pbars.internal.inferred.LiteralUse;
import dev.pbars.internal.inferred.ViewModel;
import dev.pbars.internal.source.Fault;
import dev.pbars.spring.internal.bytecode.Classes;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The part of an application that Spring MVC serves. The rest of the check must load without Spring MVC's classes. */
public interface Site {
    /** The class path, on which the controllers count as the application's own. */
    Classes classes();

    /** By template. */
    Map<String, ViewModel> models();

    boolean mayGive(String name);

    /** The handlers whose view's name is computed, each with as much of the name as is known. */
    Map<String, Set<String>> computedViews();

    List<Fault> missingViews();

    /** The path patterns, each with what answers it. */
    Map<String, Set<String>> routes();

    /** {@code isAsset} for a path that is relative to Spring MVC's servlet. */
    List<Fault> checkUrl(LiteralUse use, boolean isAsset);
}
