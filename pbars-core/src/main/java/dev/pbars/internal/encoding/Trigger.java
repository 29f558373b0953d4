package dev.pbars.internal.encoding;

/** The value of {@code hx-trigger}, in which htmx runs what follows a {@code [} as script. */
record Trigger() implements State {
    @Override
    public State next(char c) {
        return c == '[' ? Script.START : this;
    }

    @Override
    public Encoder encoder(Use use) {
        return CheckedEncoder.of(CheckedEncoder.Check.TRIGGER, use);
    }

    @Override
    public String describe() {
        return "in a list of events";
    }
}
