package dev.pbars.internal.encoding;

/** Text in which no encoding is safe, up to the end of the attribute or element that holds it. */
public record UnsafeText(String describe, String advice) implements State {
    @Override
    public State next(char c) {
        return this;
    }

    @Override
    public Encoder encoder(ValueContext context) {
        throw refusal(advice);
    }
}
