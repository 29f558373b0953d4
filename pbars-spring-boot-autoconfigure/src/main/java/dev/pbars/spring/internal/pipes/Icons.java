package dev.pbars.spring.internal.pipes;

import dev.pbars.TemplateRegistry;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;

/** The SVG files of a folder. Each is read once, except in development mode. */
final class Icons {
    private static final String EXTENSION = ".svg";
    private static final String ATTRIBUTE = "([^\\s=/>]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')";
    private static final Pattern ONE_ATTRIBUTE = Pattern.compile(ATTRIBUTE);
    private static final Pattern COMMENT = Pattern.compile("<!--.*?-->", Pattern.DOTALL);
    private static final Pattern ROOT = Pattern.compile(
            "<svg(?<attributes>(?:\\s++" + ATTRIBUTE + ")*+)\\s*+(?:/>|>(?<content>.*)</svg\\s*>)", Pattern.DOTALL);

    /**
     * An icon's root element.
     *
     * @param attributes each value as the file has it, in its quotes
     */
    record Icon(Map<String, String> attributes, String content) {}

    private final TemplateRegistry files;
    private final boolean dev;
    private final Map<String, Icon> found = new ConcurrentHashMap<>();

    Icons(TemplateRegistry files, boolean dev) {
        this.files = files;
        this.dev = dev;
    }

    Icon get(String name) {
        String file = TemplateNames.normalize(name.endsWith(EXTENSION) ? name : name + EXTENSION);
        if (file == null) {
            throw new Fault(Code.INVALID_ARGUMENT, "an icon's name must stay inside " + files);
        }
        Icon icon = dev ? null : found.get(file);
        if (icon == null) {
            icon = parse(file, files.source(file).orElseThrow(() -> missing(name)));
            found.put(file, icon);
        }
        return icon;
    }

    private RuntimeException missing(String name) {
        List<String> names = files.names().stream()
                .filter(file -> file.endsWith(EXTENSION))
                .map(StringUtils::stripFilenameExtension)
                .toList();
        return new Fault(
                Code.UNKNOWN_RESOURCE,
                "there is no icon '" + name + "' in " + files + Suggestions.didYouMean(name, names));
    }

    private Icon parse(String file, String source) {
        Matcher root = ROOT.matcher(COMMENT.matcher(source).replaceAll(""));
        if (!root.find()) {
            throw new Fault(Code.UNKNOWN_RESOURCE, files + file + " holds no well-formed <svg> element");
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        ONE_ATTRIBUTE
                .matcher(root.group("attributes"))
                .results()
                .forEach(one -> attributes.put(one.group(1), one.group(2)));
        return new Icon(attributes, Objects.requireNonNullElse(root.group("content"), ""));
    }
}
