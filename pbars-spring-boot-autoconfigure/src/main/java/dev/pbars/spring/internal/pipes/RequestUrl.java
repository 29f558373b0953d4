package dev.pbars.spring.internal.pipes;

/** A value that stands for the URL that the visitor asked for. */
public interface RequestUrl {
    /** Writes the path, without the context path, and the query. It is no getter, so a template does not see it. */
    void appendTo(StringBuilder url);
}
