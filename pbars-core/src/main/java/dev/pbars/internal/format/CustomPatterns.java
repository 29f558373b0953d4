package dev.pbars.internal.format;

import dev.pbars.internal.format.DatePart.Field;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a custom date format: .NET's letters, and those of Java's that mean nothing to .NET. */
final class CustomPatterns {
    private CustomPatterns() {}

    static DatePattern parse(String format) {
        List<DatePart> parts = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (Token token : Token.split(format)) {
            DatePart part = token.quoted() ? null : field(token, format);
            if (part == null) {
                text.append(token.text());
                continue;
            }
            int last = text.length() - 1;
            if (part.field() == Field.TRIMMED_FRACTION && last >= 0 && text.charAt(last) == '.') {
                text.setLength(last);
                part = new DatePart(part.field(), part.width(), new byte[] {'.'});
            }
            DatePart.flush(text, parts);
            parts.addAll(Collections.nCopies("/:K".indexOf(token.letter()) < 0 ? 1 : token.width(), part));
        }
        DatePart.flush(text, parts);
        return new DatePattern(parts);
    }

    private static @Nullable DatePart field(Token token, String format) {
        int width = token.width();
        return switch (token.letter()) {
            case '/' -> new DatePart(Field.DATE_SEPARATOR, 1);
            case ':' -> new DatePart(Field.TIME_SEPARATOR, 1);
            case 'g' -> new DatePart(Field.ERA, width);
            case 'y' -> new DatePart(width <= 2 ? Field.YEAR_OF_CENTURY : Field.YEAR, width);
            case 'M' -> DatePart.month(width);
            case 'd' -> new DatePart(width <= 2 ? Field.DAY : Field.WEEKDAY, width);
            case 'H' -> new DatePart(Field.HOUR, width);
            case 'h' -> new DatePart(Field.HOUR_OF_HALF_DAY, width);
            case 't' -> new DatePart(Field.HALF_DAY, width);
            case 'm' -> new DatePart(Field.MINUTE, width);
            case 's' -> new DatePart(Field.SECOND, width);
            case 'f' -> new DatePart(Field.FRACTION, token.widthUpTo(7));
            case 'F' -> new DatePart(Field.TRIMMED_FRACTION, token.widthUpTo(7));
            case 'z' -> new DatePart(Field.OFFSET, width);
            case 'K' -> new DatePart(Field.OWN_OFFSET, 3);
            default -> javaField(token, format);
        };
    }

    /** Shorter runs stay text, as in .NET, so that the likes of {@code EST} and {@code UTC} need no quotes. */
    private static @Nullable DatePart javaField(Token token, String format) {
        int width = token.width();
        char letter = token.letter();
        if (letter == 'Y' && width > 1) {
            throw new Fault(
                    Code.INVALID_FORMAT,
                    token.text() + " is not the year (in Java it is the week-based year). Write yyyy or yy"
                            + (format.contains("DD") ? ", and dd in place of DD" : ""));
        }
        if (letter == 'D' && width > 1) {
            throw new Fault(
                    Code.INVALID_FORMAT,
                    token.text() + " is not the day of the month (in Java it is the day of the year). Write dd"
                            + (format.contains("YY") ? ", and yyyy in place of YYYY" : ""));
        }
        return switch (letter) {
            case 'E' -> width >= 3 ? new DatePart(Field.WEEKDAY, width) : null;
            case 'S' -> width >= 3 ? new DatePart(Field.FRACTION, token.widthUpTo(9)) : null;
            case 'X' -> width == 3 ? new DatePart(Field.ISO_OFFSET, width) : null;
            case 'u' -> width == 4 ? new DatePart(Field.YEAR, width) : null;
            case 'V' -> width == 2 ? new DatePart(Field.ZONE, width) : null;
            case 'a' -> width == 1 && isWord(format, token.start()) ? new DatePart(Field.HALF_DAY, 2) : null;
            case 'L' -> name(Field.STANDALONE_MONTH, token, format);
            case 'Q' -> name(Field.QUARTER, token, format);
            case 'c' -> name(Field.STANDALONE_WEEKDAY, token, format);
            default -> null;
        };
    }

    /** A short or a full name, unless the run is part of a word. Ideographs stand beside fields with no space. */
    private static @Nullable DatePart name(Field field, Token token, String format) {
        int end = token.start() + token.width();
        boolean inWord = (token.start() > 0 && spellsWords(format.codePointBefore(token.start())))
                || (end < format.length() && spellsWords(format.codePointAt(end)));
        return inWord || token.width() < 3 || token.width() > 4 ? null : new DatePart(field, token.width());
    }

    private static boolean spellsWords(int c) {
        return Character.isLetter(c) && !Character.isIdeographic(c);
    }

    private static boolean isWord(String format, int at) {
        return (at == 0 || !Character.isLetter(format.charAt(at - 1)))
                && (at + 1 == format.length() || !Character.isLetter(format.charAt(at + 1)));
    }
}
