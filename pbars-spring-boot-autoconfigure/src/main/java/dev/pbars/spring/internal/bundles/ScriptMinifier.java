package dev.pbars.spring.internal.bundles;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.javascript.jscomp.BlackHoleErrorManager;
import com.google.javascript.jscomp.CompilationLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.Result;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;
import java.util.List;

/** The bridge to Google's Closure Compiler. It renames only local names, and translates and adds nothing. */
final class ScriptMinifier {
    private ScriptMinifier() {}

    /** Throws an {@link IllegalArgumentException} for a script that the library cannot read. */
    static String minify(Piece script) {
        CompilerOptions options = new CompilerOptions();
        CompilationLevel.SIMPLE_OPTIMIZATIONS.setOptionsForCompilationLevel(options);
        WarningLevel.QUIET.setOptionsForWarningLevel(options);
        options.setLanguageIn(CompilerOptions.LanguageMode.UNSTABLE);
        options.setLanguageOut(CompilerOptions.LanguageMode.NO_TRANSPILE);
        options.setStrictModeInput(false);
        options.setEmitUseStrict(false);
        options.setRewritePolyfills(false);
        options.setOutputCharset(UTF_8);
        Compiler compiler = new Compiler(new BlackHoleErrorManager());
        Result result = compiler.compile(
                List.<SourceFile>of(), List.of(SourceFile.fromCode(script.path(), script.text())), options);
        if (!result.success) {
            throw new IllegalArgumentException("Closure Compiler cannot read it");
        }
        return compiler.toSource();
    }
}
