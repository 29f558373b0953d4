package dev.pbars.spring;

import java.util.List;
import org.springframework.context.ApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;

/** A template engine of Boot's whose files PBars would take for its own. */
record OtherEngine(String name, String resolverBean, String properties, String defaultSuffix) {
    private static final List<OtherEngine> ALL = List.of(
            new OtherEngine("Thymeleaf", "thymeleafViewResolver", "spring.thymeleaf", ".html"),
            new OtherEngine("Mustache", "mustacheViewResolver", "spring.mustache", ".mustache"));

    static void refuseSharedFiles(PBarsProperties pbars, ApplicationContext context) {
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

    private boolean readsTheFilesOf(PBarsProperties pbars, Environment environment) {
        String prefix = environment.getProperty(properties + ".prefix", "classpath:/templates/");
        return environment.getProperty(properties + ".suffix", defaultSuffix).equals(pbars.suffix())
                && oneSpelling(prefix).equals(oneSpelling(pbars.prefix()));
    }

    private static String oneSpelling(String location) {
        return StringUtils.trimTrailingCharacter(
                StringUtils.cleanPath(location.replaceFirst("^classpath\\*?:/?", "classpath:/")), '/');
    }
}
