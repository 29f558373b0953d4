package dev.pbars.internal.encoding;

/** A place in the output, as far as it matters to encoding. */
public record Position(Language language, boolean takesMarkup) {
    public static final Position UNENCODED = new Position(Language.NONE, true);

    /** Where a template of that name begins. */
    public static Position startOf(String templateName) {
        Language language = Language.ofExtension(Language.extensionOf(templateName));
        return new Position(language == null ? Language.HTML : language, true);
    }

    /** Where a component's body or a section that is written here starts and must end. */
    public Position bodyStart() {
        return new Position(language, true);
    }
}
