package dev.pbars.spring.internal.pipes;

import dev.pbars.internal.encoding.url.PercentEncoding;
import dev.pbars.internal.encoding.url.UrlFilter;
import dev.pbars.internal.pipes.DirectPipe;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A pattern that knows which argument fills each placeholder, and which form the query. */
final class UrlCall {
    private static final int ROOM_FOR_A_VALUE = 16;

    private final UrlPattern pattern;
    private final List<String> names;

    /** For each placeholder, the index of its argument, or -1. */
    private final int[] filling;

    private final int[] inQuery;
    private final String[] queryNames;
    private final boolean hasQuery;
    private final boolean hasFragment;
    private final int capacity;

    UrlCall(UrlPattern pattern, List<String> names) {
        this.pattern = pattern;
        this.names = names;
        Map<String, Integer> indexes = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            indexes.put(names.get(i), i);
        }
        boolean[] used = new boolean[names.size()];
        filling = new int[pattern.names().size()];
        StringBuilder text = new StringBuilder(pattern.text(0));
        for (int i = 0; i < filling.length; i++) {
            String name = pattern.names().get(i);
            int data = indexes.getOrDefault("{" + name + "}", -1);
            filling[i] = indexes.getOrDefault(name, data);
            for (int index : new int[] {data, filling[i]}) {
                if (index >= 0) {
                    used[index] = true;
                }
            }
            text.append(pattern.text(i + 1));
        }
        inQuery = IntStream.range(0, used.length).filter(i -> !used[i]).toArray();
        queryNames = new String[inQuery.length];
        for (int i = 0; i < inQuery.length; i++) {
            queryNames[i] = PercentEncoding.encodeComponent(names.get(inQuery[i]));
        }
        String path = UrlText.path(text.toString());
        hasQuery = path.length() < text.length() && text.charAt(path.length()) == '?';
        hasFragment = text.indexOf("#") >= 0;
        capacity = text.length() + ROOM_FOR_A_VALUE * (filling.length + inQuery.length);
    }

    /** For a use whose pattern or names are data. */
    static String build(
            UrlPattern pattern, List<@Nullable String> names, @Nullable Object[] values, RenderContext context) {
        Map<String, @Nullable Object> all = UrlArguments.byName(names, values, context);
        return new UrlCall(pattern, new ArrayList<>(all.keySet()))
                .build(all.values().toArray(), context);
    }

    /** The URL without the context path. */
    String build(@Nullable Object[] values, RenderContext context) {
        if (filling.length + inQuery.length == 0) {
            return pattern.text(0);
        }
        StringBuilder url = new StringBuilder(capacity).append(pattern.text(0));
        boolean suspect = false;
        for (int i = 0; i < filling.length; i++) {
            Object value = filling[i] < 0 ? null : values[filling[i]];
            if (value == null) {
                throw unfilled(i);
            }
            String text = UrlArguments.encoded(value, context);
            suspect |= UrlPattern.isSuspect(text);
            url.append(text).append(pattern.text(i + 1));
            context.budget().checkText(url.length());
        }
        if (suspect && pattern.leadsElsewhere(url.toString())) {
            return UrlFilter.REJECTED;
        }
        if (inQuery.length > 0) {
            addQuery(url, values, context);
        }
        return url.toString();
    }

    /** The call that also writes plain URLs straight into a page, if this pattern allows that. */
    DirectPipe.Call writing(DirectPipe.Call general) {
        if (Arrays.stream(filling).anyMatch(index -> index < 0)) {
            return general;
        }
        List<String> texts = new ArrayList<>();
        for (int i = 0; i <= filling.length; i++) {
            texts.add(pattern.text(i));
        }
        for (int i = 0; i < inQuery.length; i++) {
            String before = texts.remove(texts.size() - 1);
            texts.addAll(List.of(before + (i == 0 && !hasQuery ? '?' : '&') + queryNames[i] + '=', ""));
        }
        return PlainUrl.of(
                general,
                texts,
                IntStream.concat(Arrays.stream(filling), Arrays.stream(inQuery)).toArray());
    }

    private void addQuery(StringBuilder url, @Nullable Object[] values, RenderContext context) {
        int start = hasFragment ? url.indexOf("#") : url.length();
        String fragment = hasFragment ? url.substring(start) : "";
        url.setLength(start);
        for (int i = 0; i < inQuery.length; i++) {
            UrlArguments.appendParameter(url, queryNames[i], values[inQuery[i]], context);
        }
        if (!hasQuery && url.length() > start) {
            url.setCharAt(start, '?');
        }
        url.append(fragment);
    }

    private Fault unfilled(int placeholder) {
        String name = pattern.names().get(placeholder);
        return new Fault(
                Code.INVALID_ARGUMENT,
                filling[placeholder] >= 0
                        ? "the value of '" + name + "' is null, and the URL cannot do without it"
                        : "Url needs an argument for {" + name + "}, as in " + name + "=[value]"
                                + Suggestions.didYouMean(name, names));
    }
}
