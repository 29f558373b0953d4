package dev.pbars.benchmarks.engines;

import dev.pbars.benchmarks.pages.Page;
import java.io.IOException;

/** A template engine and its cache of templates, which threads share as they would in a server. */
public interface Engine {
    /** A new view of the page, for the calling thread. */
    View view(Page page) throws IOException;

    /** Creates an engine, and loads the classes of no other. */
    static Engine named(String name) {
        return switch (name) {
            case "pbars" -> new PBarsEngine();
            case "jstachio" -> new JStachioEngine();
            case "jte" -> new JteEngine();
            case "jmustache" -> new JMustacheEngine();
            case "pebble" -> new PebbleTemplatesEngine();
            case "freemarker" -> new FreeMarkerEngine();
            case "handlebars" -> new HandlebarsEngine();
            case "thymeleaf" -> new ThymeleafEngine();
            case "handwritten" -> new HandwrittenEngine();
            default ->
                throw new IllegalArgumentException(
                        "Unknown engine '" + name
                                + "'. Use pbars, jstachio, jte, jmustache, pebble, freemarker, handlebars, thymeleaf or handwritten.");
        };
    }
}
