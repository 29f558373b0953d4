package dev.pbars.spring.internal.view;

import dev.pbars.spring.internal.settings.PBarsProperties;
import dev.pbars.spring.internal.settings.SetupException;
import java.util.List;
import java.util.function.Predicate;
import org.springframework.context.ApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;

/** A template engine of Boot's whose files PBars would take for its own. */
public record OtherEngine(String name, String resolverBean, String properties, String defaultSuffix) {
    private static final List<OtherEngine> ALL = List.of(
            new OtherEngine("Thymeleaf", "thymeleafViewResolver", "spring.thymeleaf", ".html"),
            new OtherEngine("Mustache", "mustacheViewResolver", "spring.mustache", ".mustache"));

    public static void refuseSharedFiles(PBarsProperties pbars, ApplicationContext context) {
        for (OtherEngine engine : ALL) {
            if (context.containsBean(engine.resolverBean) && engine.readsTheFilesOf(pbars, context.getEnvironment())) {
                throw new SetupException(
                        "PBars and " + engine.name + " both read the files " + pbars.prefix() + "*" + pbars.suffix()
                                + ", so neither can tell which views are its own.",
                        "Part them: give PBars its own pbars.prefix or pbars.suffix, name its views in pbars.view.view-names, or name "
                                + engine.name + "'s in pbars.view.excluded-view-names. Or remove " + engine.name + ".");
            }
        }
    }

    /** Tells the names below PBars' prefix to which another engine's prefix and suffix have the closer claim. */
    public static Predicate<String> filesAmong(PBarsProperties pbars, ApplicationContext context) {
        return ALL.stream()
                .filter(engine -> context.containsBean(engine.resolverBean))
                .map(engine -> engine.claim(pbars, context.getEnvironment()))
                .reduce(name -> false, Predicate::or);
    }

    private Predicate<String> claim(PBarsProperties pbars, Environment environment) {
        String ours = oneSpelling(pbars.prefix()) + "/";
        String theirs = prefix(environment) + "/";
        String suffix = suffix(environment);
        boolean closer = theirs.length() > ours.length()
                || (theirs.equals(ours) && suffix.length() > pbars.suffix().length());
        return name ->
                (ours + name).startsWith(theirs) && name.endsWith(suffix) && (closer || !name.endsWith(pbars.suffix()));
    }

    private boolean readsTheFilesOf(PBarsProperties pbars, Environment environment) {
        return suffix(environment).equals(pbars.suffix()) && prefix(environment).equals(oneSpelling(pbars.prefix()));
    }

    private String prefix(Environment environment) {
        return oneSpelling(environment.getProperty(properties + ".prefix", "classpath:/templates/"));
    }

    private String suffix(Environment environment) {
        return environment.getProperty(properties + ".suffix", defaultSuffix);
    }

    private static String oneSpelling(String location) {
        return StringUtils.trimTrailingCharacter(
                StringUtils.cleanPath(location.replaceFirst("^classpath\\*?:/?", "classpath:/")), '/');
    }
}
