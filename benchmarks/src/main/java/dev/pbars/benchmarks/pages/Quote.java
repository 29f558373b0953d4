package dev.pbars.benchmarks.pages;

/** A row of the {@code table} page. {@link #odd} and {@link #falling} serve the engines that have no expressions. */
public record Quote(int rank, String symbol, String company, String url, double price, double change, double percent) {
    public boolean odd() {
        return rank % 2 == 1;
    }

    public boolean falling() {
        return change < 0;
    }
}
