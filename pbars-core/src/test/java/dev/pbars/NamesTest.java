package dev.pbars;

import static dev.pbars.Compilers.failure;
import static dev.pbars.Compilers.map;
import static dev.pbars.Compilers.render;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
    interface Labelled {
        default String getLabel() {
            return "label";
        }
    }

    private static class Order implements Labelled {
        public static final String SHARED = "static";
        public final int count = 2;
        private final String secret = "private";
        private final String code = "fluent";
        boolean cancelled;

        public String getURL() {
            return "url";
        }

        public boolean isOpen() {
            return true;
        }

        public String code() {
            return code;
        }

        public boolean cancel() {
            cancelled = true;
            return true;
        }

        public String getBroken() {
            throw new IllegalStateException("card 4111");
        }

        public static String getGlobal() {
            return SHARED;
        }
    }

    private record Line(int quantity, int price) {
        public int total() {
            return quantity * price;
        }
    }

    @Test
    void aClassThatIsNotPublicShowsItsGettersFieldsAndFluentAccessors() {
        assertThat(render("{{count}} {{URL}} {{open}} {{isOpen}} {{Open}} {{code}} {{label}}", new Order()))
                .isEqualTo("2 url true true true fluent label");
    }

    @Test
    void aRecordShowsItsComponentsAndOtherMethods() {
        assertThat(render("{{Quantity}}x{{price}}={{total}}", new Line(2, 3))).isEqualTo("2x3=6");
    }

    @Test
    void aRecordsOtherMethodsAreSuggestedButAreNoPartOfItsJson() {
        assertThat(failure("{{line.totl}}", map("line", new Line(2, 3))))
                .hasMessageContaining("Did you mean 'total'? It has: quantity, price, total\n");
        assertThat(render("{{this | Json}}", new Line(2, 3))).isEqualTo("{\"quantity\":2,\"price\":3}");
    }

    @Test
    void aProxyIsReadThroughItsInterface() {
        Object proxy = Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Labelled.class}, (self, method, arguments) -> "proxied");
        assertThat(render("{{label}}", proxy)).isEqualTo("proxied");
    }

    @Test
    void aClosedClassOfTheJdkIsReadThroughItsSupertype() {
        assertThat(render(
                        "{{e.key}}={{e.value}} {{z.id}} {{p.fileName}}",
                        map("e", Map.entry("k", 1), "z", ZoneId.of("Europe/Rome"), "p", Path.of("a/b"))))
                .isEqualTo("k=1 Europe/Rome b");
    }

    @Test
    void anotherMethodDoesNotRunAndTheErrorSuggestsAGetter() {
        Order order = new Order();
        assertThat(failure("{{order.cancel}}", map("order", order))).hasMessageContaining("getCancel()");
        assertThat(order.cancelled).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "order.secret",
                "order.SHARED",
                "order.global",
                "order.class",
                "order.getClass",
                "order['class']",
                "line.getClass",
                "type.name",
                "day.declaringClass.classLoader",
                "thread.name",
                "process.alive",
                "loader.parent",
                "module.name",
                "method.name",
                "counter.andIncrement",
                "buffer.int"
            })
    void whatIsNeverReadableIsAnError(String path) throws Exception {
        Object model = map(
                "order",
                new Order(),
                "line",
                new Line(1, 1),
                "type",
                String.class,
                "day",
                DayOfWeek.MONDAY,
                "thread",
                Thread.currentThread(),
                "process",
                ProcessHandle.current(),
                "loader",
                getClass().getClassLoader(),
                "module",
                String.class.getModule(),
                "method",
                String.class.getMethod("length"),
                "counter",
                new AtomicInteger(),
                "buffer",
                ByteBuffer.allocate(8));
        assertThat(failure("{{" + path + "}}", model).getMessage()).containsAnyOf("has no property", "never readable");
    }

    @Test
    void whatAGetterThrowsIsTheCauseAndStaysOutOfTheMessage() {
        TemplateException failure = failure("\n  {{broken}}", new Order());
        assertThat(failure)
                .hasRootCauseMessage("card 4111")
                .hasMessageStartingWith("<inline>:2:5: reading 'broken' of Order threw");
        assertThat(failure.getMessage()).doesNotContain("4111");
    }

    @Test
    void oneTagReadsManyClassesInTurn() {
        record A(int v) {}
        record B(String v) {}
        record C(double v) {}
        List<Object> items =
                List.of(new A(1), new B("b"), map("v", "m"), new C(1.5), "no v", map(), 7, true, 'c', new A(2));
        assertThat(render("{{#each items}}{{v}} {{/each}}", map("items", items, "v", "-")))
                .isEqualTo("1 b m 1.5 - - - - - 2 ");
    }
}
