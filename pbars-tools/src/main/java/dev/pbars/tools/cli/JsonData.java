package dev.pbars.tools.cli;

import dev.pbars.internal.source.Source;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Reads JSON with exact decimals. It forgives what has only one meaning, such as a comment or a trailing comma. */
final class JsonData {
    private JsonData() {}

    static @Nullable Object read(Source source) {
        JsonMapper mapper = JsonMapper.builder()
                .enable(
                        JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA,
                        JsonReadFeature.ALLOW_SINGLE_QUOTES,
                        JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .build();
        try (JsonParser parser = mapper.createParser(source.text().toCharArray())) {
            Object value = mapper.readValue(parser, Object.class);
            if (parser.nextToken() != null) {
                throw invalid(
                        source, parser.currentTokenLocation(), "a second value begins here. Put them in one list");
            }
            return value;
        } catch (JacksonException e) {
            throw invalid(source, e.getLocation(), withoutAdviceForProgrammers(e.getOriginalMessage()));
        } catch (NumberFormatException e) {
            throw new UsageException(source.name() + ": a number is out of range");
        }
    }

    private static String withoutAdviceForProgrammers(String message) {
        return message.replaceFirst(
                "(?s): enable `.*| \\((?:start marker at|for \\w+ starting at).*|, from `[^`]*`", "");
    }

    private static UsageException invalid(Source source, @Nullable TokenStreamLocation location, String problem) {
        int length = source.text().length();
        int at = location == null ? 0 : (int) Math.max(0, Math.min(location.getCharOffset(), length));
        return new UsageException(DataFile.message(source.span(at, at), "this is not valid JSON: " + problem));
    }
}
