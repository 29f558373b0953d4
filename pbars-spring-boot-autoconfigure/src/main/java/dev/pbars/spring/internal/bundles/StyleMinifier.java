package dev.pbars.spring.internal.bundles;

import com.helger.css.ICSSWriterSettings;
import com.helger.css.decl.CSSDeclaration;
import com.helger.css.decl.CSSExpression;
import com.helger.css.decl.CascadingStyleSheet;
import com.helger.css.decl.visit.CSSVisitor;
import com.helger.css.decl.visit.DefaultCSSVisitor;
import com.helger.css.reader.CSSReader;
import com.helger.css.reader.CSSReaderSettings;
import com.helger.css.reader.errorhandler.DoNothingCSSParseErrorHandler;
import com.helger.css.writer.CSSWriter;
import com.helger.css.writer.CSSWriterSettings;
import dev.pbars.spring.internal.bundles.CssTokens.Form;
import dev.pbars.spring.internal.bundles.CssTokens.Token;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The bridge to ph-css. */
final class StyleMinifier {
    private StyleMinifier() {}

    /** Throws an {@link IllegalArgumentException} for a sheet that the library cannot read, or of which it would lose a part. */
    static String minify(Piece sheet) {
        CascadingStyleSheet parsed = CSSReader.readFromStringReader(
                sheet.text(),
                new CSSReaderSettings()
                        .setCustomErrorHandler(new DoNothingCSSParseErrorHandler())
                        .setCustomExceptionHandler(givesNull -> {}));
        if (parsed == null) {
            throw new IllegalArgumentException("ph-css cannot read it");
        }
        CSSVisitor.visitCSS(parsed, new KeepValues());
        String small = new CSSWriter(new CSSWriterSettings().setOptimizedOutput(true))
                .setWriteHeaderText(false)
                .getCSSAsString(parsed);
        List<Token> tokens = CssTokens.of(sheet.text());
        if (!substance(tokens).equals(substance(CssTokens.of(small)))) {
            throw new IllegalArgumentException("ph-css would change more than its spacing");
        }
        return licences(tokens) + small;
    }

    /** The library would write {@code 0px} as {@code 0}, which means something else in {@code calc()} and in a variable. */
    private static final class KeepValues extends DefaultCSSVisitor {
        @Override
        public void onDeclaration(CSSDeclaration declaration) {
            String value = declaration.getExpression().getAsCSSString(new CSSWriterSettings(), 0);
            declaration.setExpression(new CSSExpression() {
                @Override
                public String getAsCSSString(ICSSWriterSettings settings, int indent) {
                    return value;
                }
            });
        }
    }

    private static String substance(List<Token> tokens) {
        return tokens.stream()
                .filter(token -> !token.isBlank())
                .map(Token::text)
                .collect(Collectors.joining())
                .replaceAll("[\\s;'\"]", "")
                .toLowerCase(Locale.ROOT);
    }

    private static String licences(List<Token> tokens) {
        return tokens.stream()
                .filter(token -> token.form() == Form.COMMENT && token.text().startsWith("/*!"))
                .map(Token::text)
                .collect(Collectors.joining());
    }
}
