package dev.pbars.benchmarks.startup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One family of distinct templates, in the syntax of each engine that compiles it. */
enum Dialect {
    PBARS(".html", "", """
            <td><a href="/quotes/{{symbol}}">{{company}}</a></td>
            {{#if change < NUMBER}}<td class="down">{{change}}</td>{{else}}<td>{{FIELD}}</td>{{/if}}
            """, "{{title}}", "{{#each items}}", "{{/each}}"),
    TYPED_PBARS(
            ".html",
            "{{#model dev.pbars.benchmarks.pages.Model.Table}}\n",
            PBARS.cells,
            PBARS.title,
            PBARS.loop,
            PBARS.loopEnd),
    JTE(
            ".jte",
            "@param dev.pbars.benchmarks.pages.Model.Table table\n",
            """
            <td><a href="/quotes/${quote.symbol()}">${quote.company()}</a></td>
            @if(quote.change() < NUMBER)<td class="down">${quote.change()}</td>@else<td>${quote.FIELD()}</td>@endif
            """,
            "${table.title()}",
            "@for(var quote : table.items())",
            "@endfor");

    private static final int TEMPLATES = 500;
    private static final List<String> FIELDS = List.of("rank", "symbol", "company", "price", "percent");

    private final String extension;
    private final String declaration;
    private final String cells;
    private final String title;
    private final String loop;
    private final String loopEnd;

    Dialect(String extension, String declaration, String cells, String title, String loop, String loopEnd) {
        this.extension = extension;
        this.declaration = declaration;
        this.cells = cells;
        this.title = title;
        this.loop = loop;
        this.loopEnd = loopEnd;
    }

    /** Writes 500 templates, each with one to four tables, and returns their names. */
    List<String> writeTemplates(Path folder) throws IOException {
        Files.createDirectories(folder);
        var names = new ArrayList<String>();
        for (int number = 0; number < TEMPLATES; number++) {
            var source = new StringBuilder(declaration);
            for (int table = 0; table <= number % 4; table++) {
                source.append(section(number + table * (TEMPLATES + 1)));
            }
            String name = "page" + number + extension;
            Files.writeString(folder.resolve(name), source);
            names.add(name);
        }
        return names;
    }

    /** A heading and a table, which differ for each number. */
    String section(int number) {
        String row =
                cells.replace("NUMBER", Integer.toString(number)).replace("FIELD", FIELDS.get(number % FIELDS.size()));
        return """
                <section id="part-%d">
                <h2>%s, part %d</h2>
                <p>Prices are those at the close of trading, and the change is counted from the day before.</p>
                <table>
                %s
                <tr>
                %s</tr>
                %s
                </table>
                </section>
                """.formatted(number, title, number, loop, row, loopEnd);
    }
}
