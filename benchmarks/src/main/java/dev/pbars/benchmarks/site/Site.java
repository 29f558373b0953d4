package dev.pbars.benchmarks.site;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Two hundred different pages of about sixty tags, each written for PBars and for jte. */
public final class Site {
    static final int PAGES = 200;
    private static final int TAGS = 60;

    public record Owner(long id, String name, String city, boolean active) {}

    public record Line(int quantity, String item, BigDecimal price) {}

    public record Page(String title, Owner owner, Owner agent, LocalDate due, List<Line> lines) {}

    /** A piece of a page in both languages; {@code WHO} stands for one of the two owners. */
    private record Piece(int tags, String pbars, String jte) {}

    private static final List<Piece> PIECES = List.of(
            new Piece(1, "<h2>{{title}}</h2>", "<h2>${page.title()}</h2>"),
            new Piece(2, "<p>{{WHO.name}}, {{WHO.city}}</p>", "<p>${page.WHO().name()}, ${page.WHO().city()}</p>"),
            new Piece(
                    2,
                    "<a href=\"/owners/{{WHO.id}}\">{{WHO.name}}</a>",
                    "<a href=\"/owners/${page.WHO().id()}\">${page.WHO().name()}</a>"),
            new Piece(1, "<input value=\"{{WHO.city}}\">", "<input value=\"${page.WHO().city()}\">"),
            new Piece(
                    2,
                    "{{#if WHO.active}}<b>{{WHO.name}}</b>{{else}}<i>gone</i>{{/if}}",
                    "@if(page.WHO().active())<b>${page.WHO().name()}</b>@else<i>gone</i>@endif"),
            new Piece(1, "<time>{{due | Format 'yyyy-MM-dd'}}</time>", "<time>${page.due().toString()}</time>"),
            new Piece(
                    5,
                    "<ul>{{#each lines}}<li>{{item}}{{#if quantity > 1}} x {{quantity}}{{/if}}: {{price}}</li>{{/each}}</ul>",
                    "<ul>@for(var line : page.lines())<li>${line.item()}@if(line.quantity() > 1) x ${line.quantity()}@endif: ${line.price().toPlainString()}</li>@endfor</ul>"));

    private Site() {}

    static Page model() {
        return new Page(
                "Fish & Chips",
                new Owner(1207, "Harbour Tools", "Portsmouth", true),
                new Owner(88, "O'Neil Freight", "Düsseldorf", false),
                LocalDate.of(2026, 3, 7),
                IntStream.range(1, 6)
                        .mapToObj(n -> new Line(n, "Bolt, size " + n, BigDecimal.valueOf(199L * n, 2)))
                        .toList());
    }

    static String source(int number, boolean forJte) {
        Random random = new Random(number);
        StringBuilder page = new StringBuilder(forJte ? "@param dev.pbars.benchmarks.site.Site.Page page\n" : "");
        for (int tags = 0; tags < TAGS; ) {
            Piece piece = PIECES.get(random.nextInt(PIECES.size()));
            String who = random.nextBoolean() ? "owner" : "agent";
            page.append("<div class=\"row-")
                    .append(number)
                    .append(" col".repeat(random.nextInt(12)))
                    .append("\">");
            page.append((forJte ? piece.jte() : piece.pbars()).replace("WHO", who))
                    .append("</div>\n");
            tags += piece.tags();
        }
        return page.toString();
    }

    /** The pages that visitors ask for, by Zipf's law: the page of rank n is asked for 1/n as often as the first. */
    static int[] requests() {
        List<Integer> pages = new ArrayList<>();
        for (int page = 0; page < PAGES; page++) {
            pages.addAll(Collections.nCopies(2000 / (page + 1), page));
        }
        Collections.shuffle(pages, new Random(1));
        return pages.stream().mapToInt(Integer::intValue).toArray();
    }
}
