package dev.pbars.internal.load;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Source;
import dev.pbars.internal.source.Span;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.List;

/** Turns a template file's bytes into text. */
public final class SourceBytes {
    private record Mark(String charset, int... bytes) {
        boolean starts(byte[] content) {
            for (int i = 0; i < bytes.length; i++) {
                if (i >= content.length || content[i] != (byte) bytes[i]) {
                    return false;
                }
            }
            return true;
        }
    }

    private static final List<Mark> MARKS = List.of(
            new Mark("UTF-8", 0xEF, 0xBB, 0xBF),
            new Mark("UTF-32LE", 0xFF, 0xFE, 0, 0),
            new Mark("UTF-32BE", 0, 0, 0xFE, 0xFF),
            new Mark("UTF-16LE", 0xFF, 0xFE),
            new Mark("UTF-16BE", 0xFE, 0xFF));

    private SourceBytes() {}

    /** A byte-order mark beats the charset. Bytes that are not valid are an error, since a guess would lose text. */
    public static String decode(String name, byte[] bytes, Charset configured) {
        Charset charset = configured;
        ByteBuffer in = ByteBuffer.wrap(bytes);
        for (Mark mark : MARKS) {
            if (mark.starts(bytes)) {
                charset = Charset.forName(mark.charset());
                in.position(mark.bytes().length);
                break;
            }
        }
        boolean marked = in.position() > 0;
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer out = CharBuffer.allocate((int) (in.remaining() * (double) decoder.maxCharsPerByte()) + 1);
        boolean valid =
                !decoder.decode(in, out, true).isError() && !decoder.flush(out).isError();
        String text = out.flip().toString();
        int zero = marked ? -1 : text.indexOf('\0');
        if (zero == 0 || zero == 1) {
            throw invalid(
                    name, text.substring(0, zero), "the file looks like UTF-16 with no byte-order mark", "UTF-16LE");
        }
        if (!valid) {
            throw invalid(name, text, "the bytes here are not valid " + charset.name(), "windows-1252");
        }
        return text;
    }

    private static Fault invalid(String name, String before, String cause, String example) {
        Span place = new Source(name, before + "\uFFFD").span(before.length(), before.length() + 1);
        return new Fault(
                        Code.UNREADABLE_TEMPLATE,
                        place,
                        cause + ". Save the file as UTF-8, or name its charset, such as " + example
                                + ", in pbars.charset or in the registry's constructor")
                .in(name);
    }

    public static Fault unreadable(String name, Exception cause) {
        return new Fault(Code.UNREADABLE_TEMPLATE, "the template cannot be read: " + cause, cause).in(name);
    }
}
