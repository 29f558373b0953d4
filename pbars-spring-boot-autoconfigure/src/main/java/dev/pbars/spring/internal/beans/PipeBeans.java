package dev.pbars.spring.internal.beans;

import dev.pbars.CompilerOptions;
import dev.pbars.ConverterSettings;
import dev.pbars.Pipe;
import dev.pbars.PipeParameter;
import dev.pbars.spring.internal.settings.SetupException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.util.ClassUtils;

/** Finds the application's pipes and converters among its beans. */
public final class PipeBeans implements SmartInitializingSingleton {
    private final ConfigurableListableBeanFactory beans;
    private final List<PipeBean> all = new ArrayList<>();

    public PipeBeans(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
        for (String name : BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, Object.class, true, false)) {
            Class<?> type = ScopedProxyUtils.isScopedTarget(name) ? null : classOf(name);
            if (type != null) {
                boolean hidesItsClass = Pipe.class.isAssignableFrom(type) && Modifier.isAbstract(type.getModifiers());
                all.add(PipeBean.of(name, hidesItsClass ? classOnceMade(name, type) : type, beans));
            }
        }
        refuseClashes();
    }

    private @Nullable Class<?> classOf(String name) {
        Class<?> type = beans.getType(name, false);
        if (type != null && Proxy.isProxyClass(type) && beans.containsSingleton(name)) {
            type = AopProxyUtils.ultimateTargetClass(beans.getBean(name));
        }
        return type == null ? null : ClassUtils.getUserClass(type);
    }

    /** A {@code @Bean} method that returns {@code Pipe} shows its annotations only by running, unless it needs the compiler. */
    private Class<?> classOnceMade(String name, Class<?> declared) {
        try {
            return beans.isSingleton(name) ? AopProxyUtils.ultimateTargetClass(beans.getBean(name)) : declared;
        } catch (BeanCreationException e) {
            if (e.contains(BeanCurrentlyInCreationException.class)) {
                return declared;
            }
            throw e;
        }
    }

    private void refuseClashes() {
        Map<String, String> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Map<Class<?>, String> byType = new HashMap<>();
        for (PipeBean bean : all) {
            LazyConverter converter = bean.converter();
            if (converter != null) {
                refuseSecond(
                        byType.put(converter.type(), bean.beanName()),
                        bean,
                        "the converter for " + converter.type().getName());
            }
            for (String name : bean.names()) {
                refuseSecond(byName.put(name, bean.beanName()), bean, "the pipe '" + name + "'");
            }
        }
    }

    private static void refuseSecond(@Nullable String first, PipeBean second, String role) {
        if (first != null) {
            throw new SetupException(
                    "The beans '" + first + "' and '" + second.beanName() + "' both claim to be " + role + ".",
                    "Remove one of them, or change its @PipeName, @PipeMethod or @ConverterPipe.");
        }
    }

    public void addPipesTo(CompilerOptions.Builder builder) {
        for (PipeBean bean : all) {
            try {
                bean.pipes().forEach(builder::customPipe);
            } catch (IllegalArgumentException e) {
                throw PipeBean.refused(bean.beanName(), e);
            }
        }
    }

    /** The settings with the converter beans for those types that they have no custom converter for. */
    public ConverterSettings addConvertersTo(ConverterSettings settings) {
        ConverterSettings result = settings;
        for (PipeBean bean : all) {
            LazyConverter converter = bean.converter();
            if (converter != null && settings.customConverter(converter.type()) == null) {
                try {
                    result = result.toBuilder().customConverter(converter).build();
                } catch (IllegalArgumentException e) {
                    throw PipeBean.refused(bean.beanName(), e);
                }
            }
        }
        return result;
    }

    /** Checks what only the finished beans can tell. */
    @Override
    public void afterSingletonsInstantiated() {
        for (PipeBean bean : all) {
            Class<?> actual = classOf(bean.beanName());
            if (actual != null && actual != bean.type()) {
                refuseUnseen(bean, PipeBean.of(bean.beanName(), actual, beans));
            }
            LazyConverter converter = bean.converter();
            if (converter != null
                    && beans.containsSingleton(bean.beanName())
                    && converter.parameters().stream().anyMatch(PipeParameter::isRequired)) {
                throw new SetupException(
                        "The converter bean '" + bean.beanName() + "' has a required parameter.",
                        "Make all its parameters optional: a converter also runs by itself, with no arguments.");
            }
        }
    }

    private static void refuseUnseen(PipeBean declared, PipeBean actual) {
        boolean converterUnseen = actual.converter() != null && declared.converter() == null;
        if (converterUnseen || !declared.names().containsAll(actual.names())) {
            throw new SetupException(
                    "The bean '" + declared.beanName() + "' is declared as "
                            + declared.type().getName() + ", which hid " + actual.names()
                            + " from PBars when the compiler was made.",
                    "Let its @Bean method return " + actual.type().getName() + ".");
        }
    }
}
