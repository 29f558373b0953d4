package dev.pbars.benchmarks.startup;

import dev.pbars.CompilerOptions;
import dev.pbars.PBarsCompiler;

/** Times compiling one template. The arguments are its megabytes, and {@code one} or {@code many} for its lines. */
public final class LargeTemplate {
    private static final int MEGABYTE = 1_000_000;
    private static final int WARM_UPS = 30;

    private LargeTemplate() {}

    public static void main(String[] args) {
        boolean oneLine = args[1].equals("one");
        var compiler =
                new PBarsCompiler(CompilerOptions.builder().contextualEncoding().build());
        // Without this the JIT's work would swell the smaller size's time and hide growth that is worse than linear.
        String small = source(MEGABYTE / 10, oneLine);
        for (int i = 0; i < WARM_UPS; i++) {
            compiler.compile(small);
        }
        String source = source(Integer.parseInt(args[0]) * MEGABYTE, oneLine);
        var stopwatch = new Stopwatch();
        compiler.compile(source);
        stopwatch.print();
    }

    private static String source(int length, boolean oneLine) {
        var source = new StringBuilder();
        for (int number = 0; source.length() < length; number++) {
            source.append(Dialect.PBARS.section(number));
        }
        return oneLine ? source.toString().replace('\n', ' ') : source.toString();
    }
}
