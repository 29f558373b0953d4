package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pbars.CompilerOptions;
import dev.pbars.PBarsCompiler;
import dev.pbars.Renderer;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.Map;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;
import org.hibernate.proxy.HibernateProxy;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** A lazy proxy reads like its entity. */
class HibernateProxyTest {
    @Entity(name = "Keeper")
    public static class Keeper {
        @Id
        public long id;

        public String name;
    }

    @Entity(name = "Animal")
    public static class Animal {
        @Id
        private Long id;

        @ManyToOne(fetch = FetchType.LAZY)
        public Keeper keeper;

        public Long getId() {
            return id;
        }
    }

    @Entity(name = "Dog")
    public static class Dog extends Animal {
        private String breed;

        public String getBreed() {
            return breed;
        }
    }

    private static SessionFactory database;
    private final Session session = database.openSession();

    @BeforeAll
    static void start() {
        database = new Configuration()
                .addAnnotatedClass(Keeper.class)
                .addAnnotatedClass(Animal.class)
                .addAnnotatedClass(Dog.class)
                .setProperty("hibernate.connection.url", "jdbc:h2:mem:proxies")
                .setProperty("hibernate.hbm2ddl.auto", "create")
                .buildSessionFactory();
        Keeper keeper = new Keeper();
        keeper.id = 7;
        keeper.name = "Ada";
        Dog dog = new Dog();
        ((Animal) dog).id = 1L;
        dog.breed = "Collie";
        dog.keeper = keeper;
        database.inTransaction(writing -> {
            writing.persist(keeper);
            writing.persist(dog);
        });
    }

    @AfterEach
    void close() {
        session.close();
    }

    @AfterAll
    static void stop() {
        database.close();
    }

    private <T> T proxy(Class<T> type, long id) {
        session.clear();
        T proxy = session.getReference(type, id);
        assertThat(proxy).isInstanceOf(HibernateProxy.class);
        return proxy;
    }

    private static Renderer compile(CompilerOptions.Builder options, String template) {
        return new PBarsCompiler(options.build()).compile(template);
    }

    private static String render(String template, Object model) {
        return compile(CompilerOptions.builder(), template).render(model);
    }

    @Test
    void itHasThePublicFieldsAndTheSubclassOfItsEntityOnBothTiers() {
        Renderer renderer = compile(CompilerOptions.builder(), "{{id}} {{breed}} {{keeper.id}} {{keeper.name}}");
        Animal dog = proxy(Animal.class, 1);
        for (int i = 0; i < 3100; i++) {
            assertThat(renderer.render(dog)).isEqualTo("1 Collie 7 Ada");
        }

        assertThat(renderer.render(proxy(Animal.class, 1))).isEqualTo("1 Collie 7 Ada");
    }

    @Test
    void neitherItsIdNorAnOuterNameLoadsIt() {
        Keeper keeper = proxy(Keeper.class, 7);
        Animal dog = session.getReference(Animal.class, 1L);
        Map<String, Object> model = Map.of("keeper", keeper, "dog", dog, "title", "T");
        String template = "{{#if keeper}}{{dog.id}}{{/if}} {{#with keeper}}{{id}} {{title}}{{/with}}";

        assertThat(render(template, model)).isEqualTo("1 7 T");
        assertThat(Hibernate.isInitialized(keeper) || Hibernate.isInitialized(dog))
                .isFalse();
        session.clear();
        assertThat(render(template + "{{#with dog}}{{title}}{{/with}}", model)).isEqualTo("1 7 TT");
        assertThatThrownBy(() -> render("{{keeper.name}}", model))
                .hasMessageContaining("1:10")
                .hasMessageContaining("LazyInitializationException");
        assertThatThrownBy(() -> render("{{keeper.nmae}}", model))
                .hasMessageContaining("Keeper has no property 'nmae'");
    }

    @Test
    void itsJsonIsThatOfItsEntity() {
        String json = "{\"k\":{\"id\":7,\"name\":\"Ada\"}}";
        var jackson = CompilerOptions.builder().jsonWriter(new JsonMapper()::writeValueAsString);

        assertThat(render("{{this | Json}}", Map.of("k", proxy(Keeper.class, 7))))
                .isEqualTo(json);
        assertThat(compile(jackson, "{{this | Json}}").render(Map.of("k", proxy(Keeper.class, 7))))
                .isEqualTo(json);
    }

    @Test
    void theSandboxReadsItOnlyIfItsEntityIsAllowed() {
        Keeper keeper = proxy(Keeper.class, 7);

        assertThatThrownBy(() ->
                        compile(CompilerOptions.builder().sandbox(), "{{name}}").render(keeper))
                .hasMessageContaining("the sandbox may not read Keeper");
        assertThat(Hibernate.isInitialized(keeper)).isFalse();
        assertThat(compile(
                                CompilerOptions.builder().sandbox(Keeper.class),
                                "{{name}} {{hibernateLazyInitializer ?? '-'}}")
                        .render(keeper))
                .isEqualTo("Ada -");
    }
}
