package dev.pbars.benchmarks.engines;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;

/** The reused buffer of the hand-written pages. It formats only as much as their data needs. */
final class HtmlBytes {
    private static final int LONGEST_ESCAPE = "&quot;".length();
    private static final int LONGEST_NUMBER = 20;
    private static final byte[][] ENTITIES = new byte[128][];
    private static final byte[] MONTHS = utf8("JanFebMarAprMayJunJulAugSepOctNovDec");

    static {
        ENTITIES['&'] = utf8("&amp;");
        ENTITIES['<'] = utf8("&lt;");
        ENTITIES['>'] = utf8("&gt;");
        ENTITIES['"'] = utf8("&quot;");
        ENTITIES['\''] = utf8("&#39;");
    }

    private byte[] bytes = new byte[8192];
    private int size;

    static byte[] utf8(String text) {
        return text.getBytes(UTF_8);
    }

    void drainTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
        size = 0;
    }

    HtmlBytes raw(byte[] text) {
        reserve(text.length);
        System.arraycopy(text, 0, bytes, size, text.length);
        size += text.length;
        return this;
    }

    /** Text of the Basic Multilingual Plane. Runs of plain ASCII are copied in bulk. */
    @SuppressWarnings("deprecation") // Only this getBytes copies ASCII out of a string without a new array.
    HtmlBytes text(String text) {
        int length = text.length();
        reserve(length * LONGEST_ESCAPE);
        int next = 0;
        while (next < length) {
            int start = next;
            while (next < length && isPlain(text.charAt(next))) {
                next++;
            }
            text.getBytes(start, next, bytes, size);
            size += next - start;
            while (next < length && !isPlain(text.charAt(next))) {
                encode(text.charAt(next++));
            }
        }
        return this;
    }

    HtmlBytes padded(String text, int width) {
        for (int i = text.length(); i < width; i++) {
            ascii('0');
        }
        return text(text);
    }

    /** A number that is not negative. */
    HtmlBytes whole(long number) {
        int digits = 1;
        for (long rest = number; rest >= 10; rest /= 10) {
            digits++;
        }
        return digits(number, digits);
    }

    /** A fraction with one or two decimals. */
    HtmlBytes fraction(double number) {
        if (number < 0) {
            ascii('-');
        }
        long cents = Math.round(Math.abs(number) * 100);
        whole(cents / 100).ascii('.');
        return cents % 10 == 0 ? digits(cents / 10, 1) : digits(cents, 2);
    }

    HtmlBytes price(BigDecimal price) {
        long cents = cents(price);
        return whole(cents / 100).ascii('.').digits(cents, 2);
    }

    HtmlBytes money(BigDecimal amount) {
        long cents = cents(amount);
        return ascii('$').grouped(cents / 100).ascii('.').digits(cents, 2);
    }

    HtmlBytes date(LocalDate date) {
        int month = 3 * (date.getMonthValue() - 1);
        digits(date.getDayOfMonth(), 2).ascii(' ');
        ascii(MONTHS[month]).ascii(MONTHS[month + 1]).ascii(MONTHS[month + 2]);
        return ascii(' ').digits(date.getYear(), 4);
    }

    private static long cents(BigDecimal amount) {
        return amount.scaleByPowerOfTen(2).longValue();
    }

    private static boolean isPlain(char character) {
        return character < ENTITIES.length && ENTITIES[character] == null;
    }

    private void encode(char character) {
        if (character < ENTITIES.length) {
            raw(ENTITIES[character]);
            return;
        }
        if (character < 0x800) {
            bytes[size++] = (byte) (0xC0 | (character >> 6));
        } else {
            bytes[size++] = (byte) (0xE0 | (character >> 12));
            bytes[size++] = (byte) (0x80 | ((character >> 6) & 0x3F));
        }
        bytes[size++] = (byte) (0x80 | (character & 0x3F));
    }

    private HtmlBytes grouped(long number) {
        return number < 1000 ? whole(number) : grouped(number / 1000).ascii(',').digits(number, 3);
    }

    /** The last {@code count} digits of the number. */
    private HtmlBytes digits(long number, int count) {
        reserve(LONGEST_NUMBER);
        long rest = number;
        for (int i = size + count - 1; i >= size; i--) {
            bytes[i] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        size += count;
        return this;
    }

    private HtmlBytes ascii(int character) {
        reserve(1);
        bytes[size++] = (byte) character;
        return this;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }
}
