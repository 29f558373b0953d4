package dev.pbars.tools.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** A small Maven module on disk. Its classes leave a file behind if they are ever initialized. */
record Shop(Path module) {
    static final String PROJECT_FILE = """
            {"version": 1,
             "views": {"orders/show.html": {"handlers": ["Orders.show"], "complete": true, "page": true, "fragments": [],
               "attributes": {"order": {"from": "Orders.show", "type": "shop.Order"},
                              "lines": {"from": "Orders.show", "type": "java.util.List<shop.Order$Line>"}}}},
             "pipes": {"Shout": "Shout"},
             "routes": {"/orders/{id:[0-9]{1,9}}": ["Orders.show"]},
             "messages": {}, "messagesComplete": true}
            """;

    static Shop in(Path module) throws IOException {
        Shop shop = new Shop(module);
        shop.write(
                "src/main/resources/messages.properties", "# Titles\nlong=one \\\n  two=2\norder.title=Your order\n");
        shop.write("src/main/resources/messages_de.properties", "order.title=Ihre Bestellung\n");
        shop.save(
                "components/card.html",
                "{{#param title: String}}\n{{#param wide = false}}\n<h2>{{title}}</h2>{{@body}}");
        shop.save("home.html", "<p>\n{{#component components/card title='Home' /}}");
        shop.writeOrder("");
        return shop;
    }

    Path template(String name) {
        return module.resolve("src/main/resources/templates/" + name);
    }

    Path save(String name, String text) throws IOException {
        return write("src/main/resources/templates/" + name, text);
    }

    Path write(String path, String text) throws IOException {
        Files.createDirectories(module.resolve(path).getParent());
        return Files.writeString(module.resolve(path), text);
    }

    Path initialized() {
        return module.resolve("initialized");
    }

    void writeOrder(String moreMembers) throws IOException {
        String trap = "static { new java.io.File(\"" + initialized().toString().replace("\\", "/") + "\").mkdir(); }";
        write("src/main/java/shop/Order.java", """
                package shop;
                public class Order {
                    // String getCustomer() is below.
                    public String getCustomer() { return "Ada"; }
                    public java.util.List<Line> getLines() { return null; }
                    public Status getStatus() { return null; }
                    public record Line(String product, int quantity) { %1$s }
                    public enum Status { OPEN, PAID; %1$s }
                    %1$s
                    %2$s
                }
                """.formatted(trap, moreMembers));
    }

    void build() throws IOException {
        Path classes = Files.createDirectories(module.resolve("target/classes"));
        String source = module.resolve("src/main/java/shop/Order.java").toString();
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-d", classes.toString(), source)
                != 0) {
            throw new AssertionError("The shop does not compile");
        }
    }

    void runInDevelopmentMode() throws IOException {
        write("target/pbars/project.json", PROJECT_FILE);
    }
}
