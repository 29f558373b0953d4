package dev.pbars.benchmarks.pages;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** Makes up the rows of each page from a fixed seed. */
final class Rows {
    private static final long SEED = 17;
    private static final int DESCRIPTION_LENGTH = 120;

    private static final List<String> PLACES = List.of(
            "Alder",
            "Birchwood",
            "Copperfield",
            "Dunmore",
            "Eastgate",
            "Foxhill",
            "Granite",
            "Harbour",
            "Ironbridge",
            "Juniper");
    private static final List<String> TRADES =
            List.of("Mills", "Shipping", "Energy", "Tool & Die", "Foods", "Instruments", "Railways");
    private static final List<String> GOODS =
            List.of("lantern", "watering can", "bench", "door mat", "planter", "café table", "trowel");
    private static final List<String> TAGS = List.of("new", "outdoor", "recycled", "gift", "handmade", "sale", "steel");
    private static final List<String> WORDS = List.of(
            "sturdy",
            "finish",
            "for",
            "the",
            "garden",
            "and",
            "weatherproof",
            "oak",
            "with",
            "a",
            "light",
            "frame,",
            "made",
            "to",
            "last.",
            "easy",
            "clean",
            "folds",
            "flat",
            "in",
            "winter",
            "natural",
            "oiled",
            "brass",
            "handle",
            "of",
            "small",
            "balcony",
            "won't",
            "rust");
    private static final List<String> NOTES = List.of(
            "The build passes again after the cache was emptied.",
            "<script>document.title = \"This must stay text\";</script>",
            "Keep the rule: if a < b && b < c, then a < c.",
            "明日の会議は午前十時から、三階の会議室で行います。",
            "Don't deploy on Friday; it's not worth the weekend.",
            "Ask Research & Development for the new figures.",
            "A short one.",
            "The sign said \"back in five minutes\" for most of the afternoon.",
            "Rename Map<String, List<Order>> to something that a reader can say aloud.",
            "Backups are checked on the first Monday of each month, by restoring one of them.",
            "新しい<b>テンプレート</b>を確認してください。",
            "Lunch moves to half past twelve — the café is closed until then.",
            "Nothing else to report this week.");

    private Rows() {}

    static List<Quote> quotes(int count) {
        var random = new Random(SEED);
        var quotes = new ArrayList<Quote>();
        for (int rank = 1; rank <= count; rank++) {
            String place = pick(random, PLACES);
            String trade = pick(random, TRADES);
            String symbol = (place.substring(0, 3) + trade.charAt(0)).toUpperCase(Locale.ROOT);
            String url = "https://www.example.com/" + place.toLowerCase(Locale.ROOT);
            int sign = random.nextInt(3) == 0 ? -1 : 1;
            quotes.add(new Quote(
                    rank,
                    symbol,
                    place + " " + trade,
                    url,
                    fraction(random, 500),
                    sign * fraction(random, 9),
                    sign * fraction(random, 5)));
        }
        return quotes;
    }

    static List<Note> notes(int count) {
        var notes = new ArrayList<Note>();
        for (int i = 0; i < count; i++) {
            notes.add(new Note(i + 1, NOTES.get(i % NOTES.size())));
        }
        return notes;
    }

    static List<Product> products(int count) {
        var random = new Random(SEED);
        var products = new ArrayList<Product>();
        for (int i = 0; i < count; i++) {
            var description = new StringBuilder();
            while (description.length() < DESCRIPTION_LENGTH) {
                description.append(pick(random, WORDS)).append(' ');
            }
            var tags = new ArrayList<String>();
            for (int left = 2 + random.nextInt(3); left > 0; left--) {
                tags.add(pick(random, TAGS));
            }
            products.add(new Product(
                    7_000_000_000L + random.nextInt(1_000_000_000),
                    pick(random, PLACES) + " " + pick(random, GOODS),
                    description.substring(0, DESCRIPTION_LENGTH),
                    BigDecimal.valueOf(100 + random.nextInt(40_000), 2),
                    random.nextInt(5) > 0,
                    tags));
        }
        return products;
    }

    static List<Entry> entries(int count) {
        var random = new Random(SEED);
        var entries = new ArrayList<Entry>();
        for (int i = 0; i < count; i++) {
            entries.add(new Entry(
                    Integer.toString(random.nextInt(2_000_000)),
                    pick(random, PLACES) + " " + pick(random, TRADES),
                    LocalDate.ofYearDay(2025, 1 + random.nextInt(365)),
                    BigDecimal.valueOf(random.nextInt(500_000), 2),
                    BigDecimal.valueOf(random.nextInt(200_000_000), 2)));
        }
        return entries;
    }

    static List<Map<String, Object>> entryMaps(int count) {
        var maps = new ArrayList<Map<String, Object>>();
        for (Entry entry : entries(count)) {
            var map = new LinkedHashMap<String, Object>();
            map.put("account", entry.account());
            map.put("customer", entry.customer());
            map.put("booked", entry.booked());
            map.put("amount", entry.amount());
            map.put("balance", entry.balance());
            maps.add(map);
        }
        return maps;
    }

    /** Never a whole number, because engines disagree on whether to print {@code 5} or {@code 5.0}. */
    private static double fraction(Random random, int below) {
        return (random.nextInt(below) * 100 + 1 + random.nextInt(99)) / 100.0;
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
