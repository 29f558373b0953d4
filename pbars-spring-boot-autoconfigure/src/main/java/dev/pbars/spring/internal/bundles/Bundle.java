package dev.pbars.spring.internal.bundles;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** What a bundle's sources gave. Its hash depends on the content alone, so all nodes of one build agree on it. */
final class Bundle {
    static final int HASH_DIGITS = 16;

    private final byte[] content;
    private final String hash;

    Bundle(String text) {
        content = text.getBytes(UTF_8);
        try {
            hash = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content), 0, HASH_DIGITS / 2);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    byte[] content() {
        return content;
    }

    String hash() {
        return hash;
    }
}
