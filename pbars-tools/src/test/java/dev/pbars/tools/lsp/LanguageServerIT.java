package dev.pbars.tools.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** Each feature, over the protocol, in a workspace of several modules. */
class LanguageServerIT {
    private static final String ORDER = "{{#param order: shop.Order}}";

    @TempDir
    static Path temporary;

    static Path root;
    static Shop shop;
    static Editor editor;
    static Path page;
    static Path view;

    @BeforeAll
    static void start() throws IOException {
        root = temporary.resolve("my work");
        shop = Shop.in(root.resolve("apps/shop"));
        shop.build();
        shop.runInDevelopmentMode();
        shop.write("pom.xml", "<dependency><artifactId>design</artifactId></dependency>");
        new Shop(root.resolve("design")).save("badge.html", "{{#param colour}}{{colour}}");
        page = shop.template("page.html");
        view = shop.template("orders/show.html");
        editor = new Editor(root);
    }

    @AfterEach
    void nothingFailedOrRan() {
        editor.closeAll();
        assertThat(editor.log).noneMatch(line -> line.startsWith("Error"));
        assertThat(shop.initialized()).doesNotExist();
    }

    @AfterAll
    static void stop() {
        try (Editor closing = editor) {
            assertThat(closing.quit()).isZero();
        }
    }

    private static List<String> codes(Path file, String text) {
        editor.show(file, text);
        return codes(editor.diagnostics(file));
    }

    private static List<String> codes(List<Diagnostic> found) {
        return found.stream().map(one -> one.getCode().getLeft()).toList();
    }

    private static List<String> offers(Path file, String marked) {
        return editor.complete(file, editor.show(file, marked)).stream()
                .map(CompletionItem::getLabel)
                .toList();
    }

    private static List<String> offers(String marked) {
        return offers(page, marked);
    }

    /** The one line of text after that item is picked. */
    private static String picked(String marked, String label) {
        return editor.complete(page, editor.show(page, marked)).stream()
                .filter(item -> item.getLabel().equals(label))
                .map(item -> edited(marked.replace("^", ""), item.getTextEdit().getLeft()))
                .findFirst()
                .orElseThrow();
    }

    private static String edited(String line, TextEdit edit) {
        return line.substring(0, edit.getRange().getStart().getCharacter())
                + edit.getNewText()
                + line.substring(edit.getRange().getEnd().getCharacter());
    }

    private static String hover(String marked) {
        return editor.hover(page, editor.show(page, marked));
    }

    private static List<String> definitions(String marked) {
        return places(editor.definitions(page, editor.show(page, marked)));
    }

    private static List<String> places(List<Location> locations) {
        return locations.stream()
                .map(at -> Path.of(URI.create(at.getUri())).getFileName() + ":"
                        + at.getRange().getStart().getLine() + ":"
                        + at.getRange().getStart().getCharacter())
                .toList();
    }

    @Test
    void marksUnsavedTextInUtf16Columns() {
        editor.show(page, ORDER + "\r\n😀 {{order.custmer}}");

        assertThat(editor.diagnostics(page)).singleElement().satisfies(found -> {
            assertThat(found.getRange()).isEqualTo(new Range(new Position(1, 11), new Position(1, 18)));
            assertThat(found.getSeverity()).isEqualTo(DiagnosticSeverity.Error);
            assertThat(found.getMessage()).contains("customer");
        });
        editor.type(page, new Position(1, 15), "o");
        assertThat(editor.diagnostics(page)).isEmpty();
    }

    @Test
    void countsAByteOrderMarkThatTheEditorSends() {
        editor.show(page, "\uFEFF{{1 | Nope}}");

        assertThat(editor.diagnostics(page).get(0).getRange())
                .isEqualTo(new Range(new Position(0, 7), new Position(0, 11)));
    }

    @Test
    void goesOnAfterAHalfTypedTagAndClearsAClosedFile() {
        assertThat(codes(page, "<p>{{order.</p>\n{{1 | Nope}}")).hasSize(2).endsWith("unknown-pipe");

        editor.close(page);
        assertThat(editor.diagnostics(page)).isEmpty();
    }

    @Test
    void offersTheReplacementAsAQuickFix() {
        String text = "😀 {{name | ToUper}} {{name | ToLowr}}";
        editor.show(page, text);

        assertThat(editor.fixes(page, editor.diagnostics(page).get(0).getRange()))
                .extracting(fix -> edited(
                        text, fix.getEdit().getChanges().get(Editor.uri(page)).get(0)))
                .containsExactly("😀 {{name | ToUpper}} {{name | ToLowr}}");
    }

    @Test
    void updatesTheOpenCallersOfAComponent() {
        assertThat(codes(page, "<p>\n{{#component components/card title='x' /}}"))
                .isEmpty();

        editor.show(shop.template("components/card.html"), "{{#param title}}{{#param size}}");
        List<Diagnostic> found = editor.diagnostics(page, some -> !some.isEmpty());
        assertThat(codes(found)).containsExactly("missing-argument");
        assertThat(found.get(0).getRange().getStart().getLine()).isEqualTo(1);

        editor.close(shop.template("components/card.html"));
        assertThat(editor.diagnostics(page, List::isEmpty)).isEmpty();
    }

    @Test
    void seesATemplateThatAppearsOnDisk() throws IOException {
        assertThat(codes(page, "{{#template later}}")).containsExactly("unknown-template");

        shop.save("later.html", "here");
        assertThat(editor.diagnostics(page, List::isEmpty)).isEmpty();
    }

    @Test
    void knowsTheStarterAndTheModulesThatThisOneUses() {
        assertThat(codes(
                        page,
                        "{{'order.title' | Message | Shout}}{{#component pbars/errors for='form' /}}"
                                + "{{#component badge colour='red' /}}"))
                .isEmpty();
    }

    @Test
    void checksASwitchWithoutRunningItsEnum() {
        assertThat(codes(page, ORDER + "{{#switch order.status}}{{#case 'OPEN'}}{{/switch}}"))
                .containsExactly("missing-case");
    }

    @Test
    void completesProperties() {
        assertThat(offers(ORDER + "{{order.^}}")).containsExactlyInAnyOrder("customer", "lines", "status");
        assertThat(offers(ORDER + "<a href=\"{{order.^\">{{order}}</a>")).contains("customer");
        assertThat(offers(ORDER + "{{#each order.lines as line}}{{#if line.^"))
                .containsExactlyInAnyOrder("product", "quantity");
        assertThat(offers(ORDER + "{{#let n = 1}}{{#each order.lines}}{{^}}{{/each}}"))
                .contains("n", "order", "product");
        assertThat(offers(ORDER + "{{(order.lines | First).^}}")).contains("product");
        assertThat(offers(ORDER + "{{order.lines | OrderBy ^}}")).contains("quantity");
        assertThat(offers("{{@^}}")).contains("index", "body", "request");
        assertThat(picked(ORDER + "{{order.cu^st}}", "customer")).isEqualTo(ORDER + "{{order.customer}}");
    }

    @Test
    void completesNothingOutsideTags() {
        assertThat(offers(ORDER + "<p>order.^</p>")).isEmpty();
        assertThat(offers(ORDER + "{{! order.^ }}")).isEmpty();
        assertThat(offers(ORDER + "{{#verbatim}}{{#^}}{{/verbatim}}")).isEmpty();
        assertThat(offers(root.resolve("static/index.html"), "{{1 | ^}}")).isEmpty();
    }

    @Test
    void completesPipesAndTheirArguments() {
        assertThat(offers("{{name | ^")).contains("ToUpper", "Raw", "Message", "Shout");
        assertThat(offers("{{name | PadLeft width=3 ^}}")).contains("fill").doesNotContain("width");
        assertThat(picked("{{name | PadLeft 3 fi^}}", "fill")).isEqualTo("{{name | PadLeft 3 fill=}}");
    }

    @Test
    void completesDirectivesAndClosingTags() {
        assertThat(offers("{{#^")).contains("each", "component", "let");
        assertThat(picked("{{#ea^}}", "each")).isEqualTo("{{#each}}");
        assertThat(offers("{{#each a}}{{#if b}}{{/if}}{{/^")).containsExactly("each");
    }

    @Test
    void completesTemplatesAndTheirParameters() {
        assertThat(offers("{{#component ^")).contains("components/card", "pbars/input", "badge");
        assertThat(picked("{{#template components/c^}}", "components/card")).isEqualTo("{{#template components/card}}");
        assertThat(offers("{{#component components/card title='x' ^ /}}")).containsExactly("wide");
        assertThat(picked("{{#component components/card ^", "title")).isEqualTo("{{#component components/card title=");
    }

    @Test
    void completesMessageKeysAndRoutes() {
        assertThat(offers("{{'^' | Message}}")).containsExactly("long", "order.title");
        assertThat(offers("{{'/^' | Url}}")).containsExactly("/orders/{id}");
        assertThat(picked("<a href=\"{{'/or^\">", "/orders/{id}")).isEqualTo("<a href=\"{{'/orders/{id}\">");
        assertThat(picked("{{'order.^' | Message}}", "order.title")).isEqualTo("{{'order.title' | Message}}");
    }

    @Test
    void knowsAViewThatDeclaresNothing() {
        assertThat(offers(view, "{{^}}")).containsExactly("lines", "order");
        assertThat(offers(view, "{{#each lines as line}}{{line.^}}{{/each}}")).contains("product");
        assertThat(editor.hover(view, editor.show(view, "{{li^nes}}"))).contains("List<Line> lines", "Orders.show");
        assertThat(codes(view, "{{order.custmer}}")).containsExactly("unknown-property");
    }

    @Test
    void takesAnUndeclaredTypeFromACaller() {
        Path row = shop.template("row.html");
        editor.show(row, "");
        editor.show(view, "{{#each lines as line}}{{#template row item=line}}{{/each}}");

        assertThat(offers(row, "{{item.^}}")).contains("quantity");
    }

    @Test
    void givesALayoutTheNamesOfItsViews() {
        editor.show(view, "");

        assertThat(offers(shop.template("orders/_layout.html"), "{{order.^}}{{@body}}"))
                .contains("customer");
    }

    @Test
    void outlivesTheFilesOfAModule(@TempDir Path elsewhere) throws IOException {
        Shop gone = Shop.in(elsewhere.resolve("gone"));
        gone.build();
        Path file = gone.template("page.html");
        assertThat(codes(file, ORDER + "{{order.total}}")).containsExactly("unknown-property");

        FileSystemUtils.deleteRecursively(gone.module());
        assertThat(editor.diagnostics(file, List::isEmpty)).isEmpty();
        assertThat(offers(file, "{{#template ^}}")).contains("page");
    }

    @Test
    void readsAClassWithTheLibrariesThatTheProjectFileNames(@TempDir Path elsewhere) throws IOException {
        Shop user = Shop.in(elsewhere);
        user.writeOrder("public Money getTotal() { return null; } public record Money(int cents) {}");
        user.build();
        Path money = elsewhere.resolve("target/classes/shop/Order$Money.class");
        Path jar = elsewhere.resolve("money.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("shop/Order$Money.class"));
            Files.copy(money, out);
        }
        Files.delete(money);
        user.write(
                "target/pbars/project.json",
                new Gson().toJson(Map.of("version", 1, "libraries", List.of(jar.toString()))));

        assertThat(offers(user.template("a.html"), ORDER + "{{order.total.^}}")).containsExactly("cents");
    }

    @Test
    void explainsWhatIsUnderThePointer() {
        assertThat(hover(ORDER + "{{order.li^nes}}")).contains("List<Line> lines");
        assertThat(hover(ORDER + "{{#each order.lines as li^ne}}{{/each}}")).contains("Line line");
        assertThat(hover("{{name | Pad^Left 3}}")).contains("PadLeft width [fill]", "| PadLeft", "prints");
        assertThat(hover("{{#ea^ch a}}{{/each}}")).contains("once for each item");
        assertThat(hover("{{'order.ti^tle' | Message}}")).contains("Your order", "Ihre Bestellung");
        assertThat(hover("{{#component components/ca^rd /}}")).contains("{{#param title: String}}");
        assertThat(hover("plain te^xt")).isEmpty();
    }

    @Test
    void goesToDefinitions() {
        assertThat(definitions("{{#template ho^me}}")).containsExactly("home.html:0:0");
        assertThat(definitions("<!--\nlayout: ho^me\n-->")).containsExactly("home.html:0:0");
        assertThat(definitions("{{#component ba^dge /}}")).containsExactly("badge.html:0:0");
        assertThat(definitions("{{#component components/card wi^de=true /}}")).containsExactly("card.html:1:0");
        assertThat(definitions("{{#let n = 1}}\n{{#if n}}{{#let n = 2}}{{/if}}{{^n}}"))
                .containsExactly("page.html:0:7");
        assertThat(definitions("{{'order.^title' | Message}}"))
                .containsExactly("messages.properties:3:0", "messages_de.properties:0:0");
        assertThat(definitions(ORDER + "{{order.cus^tomer}}")).containsExactly("Order.java:3:18");
        assertThat(definitions(ORDER + "{{#each order.lines}}{{quan^tity}}{{/each}}"))
                .containsExactly("Order.java:6:43");
        assertThat(definitions("{{#model shop.Or^der}}")).containsExactly("Order.java:1:13");
    }

    @Test
    void findsTheCallersOfAComponent() {
        Position call = editor.show(page, "{{#component ./components/ca^rd.html title='x' /}}");

        assertThat(places(editor.references(page, call))).containsExactly("home.html:1:13", "page.html:0:13");
        assertThat(places(editor.references(shop.template("components/card.html"), new Position(0, 0))))
                .hasSize(2);
    }

    @Test
    void givesAnOutlineAndFolds() {
        editor.show(page, """
                {{#param a}}
                {{#fragment rows}}
                  {{#if a}}
                    {{#let b = 1}}
                  {{else}}
                    none
                  {{/if}}
                {{/fragment}}
                {{! one
                    two }}
                """);

        List<DocumentSymbol> outline = editor.outline(page);
        assertThat(outline).extracting(DocumentSymbol::getName).containsExactly("a", "rows");
        assertThat(outline.get(1).getRange()).isEqualTo(new Range(new Position(1, 0), new Position(7, 13)));
        assertThat(outline.get(1).getChildren())
                .extracting(DocumentSymbol::getName)
                .containsExactly("b");
        assertThat(editor.folds(page))
                .extracting(fold -> fold.getStartLine() + "-" + fold.getEndLine())
                .containsExactly("1-6", "2-3", "4-5", "8-9");
    }

    @Test
    void givesSemanticTokens() {
        String text = "{{! a\r\nb }}😀{{#if order.total > 1}}{{'x' | PadLeft width=[n]}}{{else}}{{/if}}";
        editor.show(page, text);

        assertThat(String.join(" ", editor.tokens(page, text)))
                .isEqualTo("comment:{{! a comment:b }} keyword:if variable:order property:total number:1 string:'x'"
                        + " function:PadLeft parameter:width variable:n keyword:else keyword:if");
    }

    @Test
    void worksBeforeTheFirstBuildAndSeesEachBuild(@TempDir Path elsewhere) throws IOException {
        Shop fresh = Shop.in(elsewhere);
        Path file = fresh.template("mail.txt");
        assertThat(offers(file, "{{#param day: LocalDate}}{{day.^}}")).contains("year");
        assertThat(codes(file, ORDER + "{{order.total | OwnPipe 1}}")).isEmpty();
        assertThat(codes(file, "{{#param order: shop.Ordr}}")).containsExactly("unknown-type");
        assertThat(codes(file, ORDER + "{{order.total}}")).isEmpty();

        fresh.build();
        assertThat(codes(editor.diagnostics(file, some -> !some.isEmpty()))).containsExactly("unknown-property");

        fresh.writeOrder("public int getTotal() { return 1; }");
        fresh.build();
        assertThat(editor.diagnostics(file, List::isEmpty)).isEmpty();
        assertThat(fresh.initialized()).doesNotExist();
    }

    @Test
    void goesOnWithABrokenProjectFileAndAClassThatLacksAnother(@TempDir Path elsewhere) throws IOException {
        Shop broken = Shop.in(elsewhere);
        broken.writeOrder("public Lost getLost() { return null; } public static class Lost {}");
        broken.build();
        Files.delete(elsewhere.resolve("target/classes/shop/Order$Lost.class"));
        broken.write("target/pbars/project.json", "{\"version\": 1, \"views\": [");

        assertThat(codes(broken.template("a.html"), ORDER + "{{order.customer | Nope}}"))
                .containsExactly("unknown-pipe");
        assertThat(editor.log).anyMatch(line -> line.contains("project.json")).anyMatch(line -> line.contains("Lost"));
    }
}
