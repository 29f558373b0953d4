package dev.pbars.benchmarks.engines;

import static dev.pbars.benchmarks.engines.HtmlBytes.utf8;

import dev.pbars.benchmarks.pages.Model;
import dev.pbars.benchmarks.pages.Product;

/** The {@code shop} page in plain Java. */
final class HandwrittenShop {
    private static final byte[] START =
            utf8("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<title>");
    private static final byte[] HEADING = utf8("""
            </title>
            </head>
            <body>
            <nav><a href="/">Home</a> <a href="/products">Products</a> <a href="/cart">Cart</a></nav>
            <main>
            <h1>""");
    private static final byte[] CARDS = utf8("</h1>\n");
    private static final byte[] CARD = utf8("<article class=\"card\" id=\"product-");
    private static final byte[] LINK = utf8("\">\n<h2><a href=\"/products/");
    private static final byte[] NAME = utf8("\">");
    private static final byte[] DESCRIPTION = utf8("</a></h2>\n<p>");
    private static final byte[] PRICE = utf8("</p>\n<p class=\"price\">");
    private static final byte[] AVAILABLE = utf8("</p>\n<button>Add to cart</button>\n<ul>\n");
    private static final byte[] SOLD_OUT = utf8("</p>\n<p class=\"sold-out\">Sold out</p>\n<ul>\n");
    private static final byte[] TAG = utf8("<li>");
    private static final byte[] TAG_END = utf8("</li>\n");
    private static final byte[] CARD_END = utf8("</ul>\n</article>\n");
    private static final byte[] END = utf8("""
            </main>
            <footer>Prices include tax. <a href="/delivery">Delivery and returns</a></footer>
            </body>
            </html>
            """);

    private HandwrittenShop() {}

    static void write(Model.Shop shop, HtmlBytes html) {
        html.raw(START).text(shop.title()).raw(HEADING).text(shop.title()).raw(CARDS);
        for (Product product : shop.items()) {
            html.raw(CARD).whole(product.id()).raw(LINK).whole(product.id());
            html.raw(NAME).text(product.name()).raw(DESCRIPTION).text(product.description());
            html.raw(PRICE).price(product.price()).raw(product.available() ? AVAILABLE : SOLD_OUT);
            for (String tag : product.tags()) {
                html.raw(TAG).text(tag).raw(TAG_END);
            }
            html.raw(CARD_END);
        }
        html.raw(END);
    }
}
