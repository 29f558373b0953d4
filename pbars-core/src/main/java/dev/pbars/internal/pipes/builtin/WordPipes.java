package dev.pbars.internal.pipes.builtin;

import dev.pbars.LineEnding;
import dev.pbars.PipeMethod;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.text.Normalizer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text as words. Null stays null. */
final class WordPipes {
    /** Latin letters that are not a plain one with a mark. */
    private static final String LETTERS = "ßæœþøłđðıħ";

    private static final List<String> SPELLINGS = List.of("ss", "ae", "oe", "th", "o", "l", "d", "d", "i", "h");

    @PipeMethod
    @Described(
            summary =
                    "Lower-case words with `-` between them, for a URL; Latin letters lose their accents, and other scripts stay",
            example = "{{'Crème brûlée, 2 ways!' | Slug}}",
            prints = "creme-brulee-2-ways",
            traits = PipeTrait.YIELDS_TO_RESOLVER)
    public @Nullable String slug(@Nullable String text, RenderContext context) {
        if (text == null) {
            return null;
        }
        context.budget().payForText(text.length());
        StringBuilder slug = new StringBuilder();
        boolean apart = false;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int c = Character.toLowerCase(text.codePointAt(at));
            if (Character.isLetterOrDigit(c)) {
                slug.append(apart && !slug.isEmpty() ? "-" : "");
                appendPlain(c, slug, context);
                apart = false;
            } else if (!isMark(c)) {
                apart |= c != '\'' && c != '’' && Character.getType(c) != Character.FORMAT;
            } else if (!apart && !slug.isEmpty() && slug.charAt(slug.length() - 1) > 'z') {
                // In many scripts the marks are the vowels.
                slug.appendCodePoint(c);
            }
        }
        return TextPipes.built(slug.toString(), context);
    }

    private static boolean isMark(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    private static void appendPlain(int c, StringBuilder slug, RenderContext context) {
        if (c <= 'z' || Character.UnicodeScript.of(c) != Character.UnicodeScript.LATIN) {
            slug.appendCodePoint(c);
            return;
        }
        context.budget().step();
        Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKD)
                .codePoints()
                .filter(Character::isLetter)
                .map(Character::toLowerCase)
                .forEach(part -> slug.append(
                        LETTERS.indexOf(part) < 0 ? Character.toString(part) : SPELLINGS.get(LETTERS.indexOf(part))));
    }

    @PipeMethod
    @Described(
            summary = "Lines of at most that width, broken at spaces; a longer word stays whole",
            example = "{{'aa bb cc dddddd' | WordWrap 5}}",
            prints = "aa bb\ncc\ndddddd",
            traits = PipeTrait.YIELDS_TO_RESOLVER)
    public @Nullable String wordWrap(@Nullable String text, int width, RenderContext context) {
        if (width < 1) {
            throw new Fault(Code.INVALID_ARGUMENT, "the width of WordWrap must be at least 1");
        }
        if (text == null) {
            return null;
        }
        boolean crlf = text.contains("\r\n") || context.options().lineEnding() == LineEnding.CRLF;
        StringBuilder lines = new StringBuilder();
        long column = 0;
        for (int at = 0; at < text.length(); ) {
            int word = at;
            while (word < text.length() && " \t".indexOf(text.charAt(word)) >= 0) {
                word++;
            }
            int end = word;
            while (end < text.length() && " \t\r\n".indexOf(text.charAt(end)) < 0) {
                end++;
            }
            if (column > 0 && column + text.codePointCount(at, end) > width) {
                // The spaces at a break are dropped, and so are those that would hang over a line's end.
                lines.append(end == word ? "" : crlf ? "\r\n" : "\n");
                column = 0;
                at = word;
            }
            column += text.codePointCount(at, end);
            if (end == word && end < text.length()) {
                end++;
                column = 0;
            }
            lines.append(text, at, end);
            at = end;
        }
        return TextPipes.built(lines.toString(), context);
    }
}
