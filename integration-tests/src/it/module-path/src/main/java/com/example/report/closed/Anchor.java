package com.example.report.closed;

import com.example.report.Report;

public record Anchor(int weight) implements Report.Cargo {
    @Override
    public String getLabel() {
        return "Anchor of " + weight + " kg";
    }
}
