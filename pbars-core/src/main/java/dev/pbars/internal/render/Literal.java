package dev.pbars.internal.render;

/** Template text, already in UTF-8. */
record Literal(byte[] utf8) implements Op {
    @Override
    public void run(Scope scope) {
        scope.out.write(utf8);
    }
}
