package dev.pbars.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Qualifier;

/**
 * Marks the {@link DataSource} bean whose database holds the {@link TemplateStore}. Without one, the store uses the
 * application's only or primary {@code DataSource}. Declare it with {@code @Bean(defaultCandidate = false)} to keep it
 * from the rest of the application.
 *
 * <pre>
 * &#64;Bean(defaultCandidate = false)
 * &#64;PBarsDataSource
 * DataSource templatesDataSource(&#64;Value("${templates.url}") String url) {
 *     return DataSourceBuilder.create().url(url).build();
 * }
 * </pre>
 */
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Qualifier
public @interface PBarsDataSource {}
