package dev.pbars.spring;

import dev.pbars.PBarsCompiler;
import dev.pbars.internal.access.Hooks;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import java.util.Set;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Is imported by {@code @WebMvcTest} alone, whose context leaves out the application's pipe beans. */
@AutoConfiguration(before = PBarsAutoConfiguration.class)
final class TestSliceAutoConfiguration {
    @Bean
    @Order(Ordered.HIGHEST_PRECEDENCE)
    CompilerOptionsCustomizer pbarsUnknownPipeHint(ObjectProvider<PBarsCompiler> compiler) {
        return builder -> builder.pipeResolver(name -> {
            Set<String> known = Hooks.of(compiler.getObject()).pipes().keySet();
            throw new Fault(
                    Code.UNKNOWN_PIPE,
                    "unknown pipe '" + name + "'. A @WebMvcTest does not scan for pipes, so @Import its bean"
                            + Suggestions.didYouMean(name, known));
        });
    }
}
