package dev.pbars.internal.encoding.url;

/** An image that the application vouches for. SVG can hold script, so the same URI as mere text is rejected. */
public final class SvgDataUri implements CharSequence {
    private final String uri;

    private SvgDataUri(String uri) {
        this.uri = uri;
    }

    public static SvgDataUri of(String svg) {
        return new SvgDataUri("data:image/svg+xml," + PercentEncoding.encodeComponent(svg));
    }

    @Override
    public int length() {
        return uri.length();
    }

    @Override
    public char charAt(int index) {
        return uri.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return uri.subSequence(start, end);
    }

    @Override
    public String toString() {
        return uri;
    }
}
