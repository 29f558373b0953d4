package dev.pbars.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.CompilerOptions;
import dev.pbars.ConverterSettings;
import dev.pbars.Limits;
import dev.pbars.PBarsCompiler;
import dev.pbars.TemplateRegistry;
import dev.pbars.internal.spi.EnumText;
import dev.pbars.spring.internal.beans.BeanClock;
import dev.pbars.spring.internal.beans.JacksonWriters;
import dev.pbars.spring.internal.beans.PipeBeans;
import dev.pbars.spring.internal.files.ResourceFolder;
import dev.pbars.spring.internal.files.TemplateSources;
import dev.pbars.spring.internal.forms.BindPipe;
import dev.pbars.spring.internal.forms.FieldPipe;
import dev.pbars.spring.internal.pipes.BasePaths;
import dev.pbars.spring.internal.pipes.ConvertedEnums;
import dev.pbars.spring.internal.pipes.Messages;
import dev.pbars.spring.internal.pipes.StarterPipes;
import dev.pbars.spring.internal.settings.AssetProperties;
import dev.pbars.spring.internal.settings.CompilerProperties;
import dev.pbars.spring.internal.settings.ConverterProperties;
import dev.pbars.spring.internal.settings.DevProperties;
import dev.pbars.spring.internal.settings.PBarsProperties;
import dev.pbars.spring.internal.tenants.Tenancy;
import java.time.Clock;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;

/** Sets up the {@link PBarsCompiler} from the {@code pbars} properties and the application's beans, with or without a web server. */
@AutoConfiguration
@ConditionalOnBooleanProperty(name = "pbars.enabled", matchIfMissing = true)
@EnableConfigurationProperties({
    PBarsProperties.class,
    CompilerProperties.class,
    ConverterProperties.class,
    AssetProperties.class,
    DevProperties.class
})
public final class PBarsAutoConfiguration {
    PBarsAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    PBarsCompiler pbarsCompiler(CompilerOptions options) {
        return new PBarsCompiler(options);
    }

    @Bean
    @ConditionalOnMissingBean
    CompilerOptions pbarsCompilerOptions(
            PBarsProperties properties,
            CompilerProperties compiler,
            DevProperties dev,
            ConverterSettings converters,
            TemplateSources sources,
            PipeBeans pipeBeans,
            List<StarterPipes> starterPipes,
            ObjectProvider<CompilerOptionsCustomizer> customizers,
            Tenancy tenancy,
            ApplicationContext context) {
        CompilerOptions.Builder builder = CompilerOptions.builder()
                .templateRegistry(sources.registry())
                .converterSettings(pipeBeans.addConvertersTo(converters))
                .variable("dev", dev.enabled())
                .variable(EnumText.VARIABLE, new ConvertedEnums(context));
        properties.variables().forEach(builder::variable);
        builder.clock(new BeanClock(context.getBeanProvider(Clock.class)));
        JacksonWriters.find(context).ifPresent(builder::jsonWriter);
        starterPipes.forEach(pipes -> pipes.byName().forEach(builder::customPipe));
        pipeBeans.addPipesTo(builder);
        compiler.applyTo(builder);
        customizers.orderedStream().forEach(customizer -> customizer.customize(builder));
        tenancy.applyTo(builder);

        // Set earlier, one limit would take all the others from a customizer that turns the sandbox on.
        CompilerOptions customized = builder.build();
        Limits standard = customized.sandbox() ? Limits.sandbox() : Limits.defaults();
        Limits configured = compiler.limits().over(standard, "pbars.compiler.limits.");
        return customized.limits().equals(standard) ? builder.limits(configured).build() : customized;
    }

    @Bean
    @ConditionalOnMissingBean
    ConverterSettings pbarsConverterSettings(ConverterProperties properties, PipeBeans pipeBeans) {
        return pipeBeans.addConvertersTo(properties.toSettings());
    }

    @Bean
    TemplateSources pbarsTemplateSources(
            PBarsProperties properties,
            DevProperties dev,
            ResourceLoader loader,
            ObjectProvider<TemplateRegistry> registries) {
        return new TemplateSources(properties, dev, loader, registries);
    }

    @Bean
    Tenancy pbarsTenancy(ConfigurableListableBeanFactory beans) {
        return new Tenancy(beans);
    }

    @Bean
    PipeBeans pbarsPipeBeans(ConfigurableListableBeanFactory beans) {
        return new PipeBeans(beans);
    }

    @Bean
    BasePaths pbarsBasePaths(Environment environment) {
        return BasePaths.of(environment);
    }

    @Bean
    StarterPipes pbarsStarterPipes(
            AssetProperties assets, DevProperties dev, BasePaths paths, ApplicationContext context) {
        TemplateRegistry icons = ResourceFolder.ofProperty("pbars.assets.svg", assets.svg(), context, UTF_8)
                .orSources(dev);
        return StarterPipes.of(context, paths, icons, assets.vite(), dev.enabled())
                .with("Bind", new BindPipe())
                .with("Field", new FieldPipe(new Messages(context)));
    }
}
