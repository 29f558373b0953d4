package dev.pbars.spring.internal.mail;

import dev.pbars.PBarsCompiler;
import dev.pbars.spring.MailTemplates;
import dev.pbars.spring.PBarsAutoConfiguration;
import dev.pbars.spring.internal.files.StaticFiles;
import dev.pbars.spring.internal.files.TemplateSources;
import dev.pbars.spring.internal.settings.DevProperties;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.util.function.SingletonSupplier;

/** Gives the application its {@link MailTemplates}, with or without a web server or a mail library. */
@AutoConfiguration(after = PBarsAutoConfiguration.class)
@ConditionalOnBean(TemplateSources.class)
@EnableConfigurationProperties(MailProperties.class)
public final class PBarsMailAutoConfiguration {
    PBarsMailAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    MailTemplates pbarsMailTemplates(
            ObjectProvider<PBarsCompiler> compiler,
            MailProperties mail,
            DevProperties dev,
            ApplicationContext context) {
        return new MailFolder(
                SingletonSupplier.of(compiler::getObject)::obtain, mail.links(), new StaticFiles(context, dev));
    }
}
