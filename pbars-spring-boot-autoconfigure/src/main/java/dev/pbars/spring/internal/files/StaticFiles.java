package dev.pbars.spring.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.internal.load.TemplateNames;
import dev.pbars.spring.internal.settings.DevProperties;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;

/** The files that Boot serves as static resources, found with or without a web server. Each path starts with a slash. */
public final class StaticFiles {
    private static final String LOCATIONS = "spring.web.resources.static-locations";
    private static final String JARS = "classpath:/META-INF/resources";
    private static final List<String> BOOTS_LOCATIONS =
            List.of(JARS, "classpath:/resources", "classpath:/static", "classpath:/public");
    private static final String WEBJARS = "/webjars/";
    private static final Pattern IN_WEBJAR = Pattern.compile("(/webjars/[\\w.@-]+/)(.*)");
    private static final Pattern URL_SYNTAX = Pattern.compile("[%?#*]");
    private static final Pattern ON_CLASS_PATH = Pattern.compile("classpath\\*?:(.*)");

    private final ApplicationContext context;
    private final DevProperties dev;
    private final List<String> configured;
    private final String staticPrefix;
    private final String webjarsPrefix;

    public StaticFiles(ApplicationContext context, DevProperties dev) {
        Binder binder = Binder.get(context.getEnvironment());
        this.context = context;
        this.dev = dev;
        this.configured =
                binder.bind(LOCATIONS, Bindable.listOf(String.class)).orElseGet(() -> BOOTS_LOCATIONS).stream()
                        .map(location ->
                                StringUtils.trimTrailingCharacter(location, '/').replace("classpath*:", "classpath:"))
                        .toList();
        this.staticPrefix = prefix(binder, "spring.mvc.static-path-pattern", "/**");
        this.webjarsPrefix = prefix(binder, "spring.mvc.webjars-path-pattern", "/webjars/**");
    }

    private static String prefix(Binder binder, String property, String standard) {
        String pattern = binder.bind(property, String.class).orElseGet(() -> standard);
        return ("/" + StringUtils.trimLeadingCharacter(pattern, '/')).replaceFirst("/[^/]*[*{].*", "");
    }

    /** The path of the file that a path names, with or without its leading slash and the prefix that it is served under. */
    public Optional<String> resolve(String given) {
        return spellings(given).filter(path -> resource(path).isPresent()).findFirst();
    }

    /** The paths of all files in a folder and below it, sorted, without the hidden ones. */
    public List<String> below(String folder) {
        return (folder.equals("/") ? Stream.of("") : spellings(StringUtils.trimTrailingCharacter(folder, '/')))
                .map(this::list)
                .filter(paths -> !paths.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The content of a file that {@link #resolve} or {@link #below} gave. */
    public byte[] read(String path) {
        try {
            return resource(path)
                    .orElseThrow(() -> new IOException("it is gone, or its name has one of % ? # *"))
                    .getContentAsByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the static file " + path + ": " + e.getMessage(), e);
        }
    }

    /** The path below Spring MVC's servlet at which a file is served. */
    public String servedAt(String path) {
        return path.startsWith(WEBJARS) ? webjarsPrefix + path.substring(WEBJARS.length() - 1) : staticPrefix + path;
    }

    private Stream<String> spellings(String given) {
        String plain = URL_SYNTAX.matcher(given).find() ? null : TemplateNames.normalize(given);
        if (plain == null) {
            return Stream.empty();
        }
        String path = "/" + plain;
        List<String> paths = new ArrayList<>(List.of(path));
        if (path.startsWith(staticPrefix + "/")) {
            paths.add(path.substring(staticPrefix.length()));
        }
        if (path.startsWith(webjarsPrefix + "/")) {
            paths.add(WEBJARS + path.substring(webjarsPrefix.length() + 1));
        }
        return paths.stream()
                .distinct()
                .flatMap(one -> Stream.concat(Stream.of(one), Stream.ofNullable(withVersion(one))));
    }

    /** A path into a WebJar may leave out the version, which is the one folder that the jar has. */
    private @Nullable String withVersion(String path) {
        Matcher webjar = IN_WEBJAR.matcher(path + "/");
        if (!webjar.matches()) {
            return null;
        }
        List<String> versions = names(JARS + webjar.group(1))
                .filter(name -> name.contains("/"))
                .map(name -> name.substring(0, name.indexOf('/') + 1))
                .distinct()
                .toList();
        return versions.size() == 1
                ? StringUtils.trimTrailingCharacter(webjar.group(1) + versions.get(0) + webjar.group(2), '/')
                : null;
    }

    private List<String> list(String folder) {
        return locations(folder + "/").stream()
                .flatMap(location -> names(location + folder))
                .map(name -> folder + "/" + name)
                .distinct()
                .sorted()
                .toList();
    }

    private Stream<String> names(String location) {
        return new ResourceFolder(location, context, UTF_8).orSources(dev).names().stream();
    }

    private Optional<Resource> resource(String path) {
        return locations(path).stream()
                .flatMap(location -> Stream.concat(sourcesOf(location), Stream.of(location)))
                .map(location -> context.getResource(location + path))
                .filter(Resource::isReadable)
                .findFirst();
    }

    private List<String> locations(String path) {
        return path.startsWith(WEBJARS)
                ? Stream.concat(Stream.of(JARS), configured.stream()).distinct().toList()
                : configured;
    }

    /** In development mode the sources come before the build's copy of them. */
    private Stream<String> sourcesOf(String location) {
        Matcher classPath = ON_CLASS_PATH.matcher(location);
        return dev.enabled() && classPath.matches()
                ? new SourceFolders(context)
                        .of(classPath.group(1)).stream()
                                .map(folder -> StringUtils.trimTrailingCharacter(
                                        folder.toUri().toString(), '/'))
                : Stream.empty();
    }

    @Override
    public String toString() {
        return String.join(", ", configured);
    }
}
