package com.example.report.opened;

public final class Crates {
    private record Crate(int bottles) {}

    private Crates() {}

    public static Object of(int bottles) {
        return new Crate(bottles);
    }
}
