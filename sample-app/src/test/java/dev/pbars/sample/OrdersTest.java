package dev.pbars.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jsoup.Connection;
import org.jsoup.Connection.Response;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Value;

@OnTheDesk
class OrdersTest {
    private Visitor clerk;

    @BeforeEach
    void signIn(@Value(OnTheDesk.URL) String base) throws IOException {
        clerk = new Visitor(base).signIn("clerk");
    }

    @Test
    void pagingKeepsTheSearchAndEndsAtTheLastPage() throws IOException {
        Document first = clerk.page("/orders?q=100");
        assertThat(first.select("tbody tr")).hasSize(8);
        assertThat(first.select("[rel=prev]")).isEmpty();
        assertThat(first.select("[rel=next]").attr("href")).isEqualTo("/desk/orders?q=100&page=2");

        Document last = clerk.page("/orders?q=100&page=99");
        assertThat(last.select("tbody a").eachText()).containsExactly("1001");
        assertThat(last.select(".avatar").text()).isEqualTo("HM");
        assertThat(last.select("[rel=next]")).isEmpty();
    }

    @Test
    void aSearchThatFindsNothingSaysSoAndStaysText() throws IOException {
        Document page = clerk.request("/orders").data("q", "%\"><b>").get();

        assertThat(page.select("tbody").text()).isEqualTo("No order matches your search.");
        assertThat(page.select("#search").val()).isEqualTo("%\"><b>");
    }

    @Test
    void theTextInvoiceHasFixedColumns() throws IOException {
        Response invoice = clerk.get("/orders/1001/invoice.txt");

        assertThat(invoice.contentType()).startsWith("text/plain");
        assertThat(invoice.body()).isEqualTo("""
                LINDEN TEA                                          Invoice 1001
                ================================================================
                Hotel Möwenblick                                     11 Nov 2026
                Am Deich 21
                Lübeck

                Product                        Quantity      Price         Total
                ----------------------------------------------------------------
                Filter roast "Huila", 500 g           6     €14.90        €89.40
                Darjeeling first flush, 250 g        18     €18.75       €337.50
                Oat drink, 12 x 1 l                  19     €21.00       €399.00
                ----------------------------------------------------------------
                Total                                                    €825.90
                """);
    }

    @Test
    void theCsvInvoiceIsTheSameInEveryLanguage() throws IOException {
        Response invoice = clerk.get("/orders/1001/invoice.csv?lang=de");

        assertThat(invoice.contentType()).startsWith("text/csv");
        assertThat(invoice.body()).isEqualTo("""
                order,customer,delivery,product,quantity,price,total
                1001,Hotel Möwenblick,2026-11-11,"Filter roast ""Huila"", 500 g",6,14.90,89.40
                1001,Hotel Möwenblick,2026-11-11,"Darjeeling first flush, 250 g",18,18.75,337.50
                1001,Hotel Möwenblick,2026-11-11,"Oat drink, 12 x 1 l",19,21.00,399.00
                """);
    }

    @Test
    void anEditedOrderKeepsItsNumberAndShowsItsNewValues() throws IOException {
        assertThat(clerk.page("/orders/1010/edit").select("#express[checked]")).hasSize(1);

        Document invoice =
                clerk.submit("/orders/1010/edit", order("quantities[4]", "10")).parse();

        assertThat(invoice.select("h1").text()).isEqualTo("Invoice 1010 Shipped");
        assertThat(invoice.select("#total").text()).isEqualTo("€96.00");
        assertThat(clerk.page("/orders/1010/edit").select("#express[checked]")).isEmpty();
    }

    @Test
    void whatCannotBeConvertedComesBackAsItWasTyped() throws IOException {
        Document form = clerk.submit(
                        "/orders/new?lang=de",
                        order("quantities[1]", "zwölf", "quantities[2]", "3", "delivery", "morgen"))
                .parse();

        assertThat(form.select("#quantities1, #quantities2, #delivery, #email").eachAttr("value"))
                .containsExactly("buyer@deli.example", "morgen", "zwölf", "3");
        assertThat(form.select(".field-errors").eachText())
                .containsExactly("Geben Sie ein gültiges Datum an.", "Geben Sie eine ganze Zahl an.");
    }

    @Test
    void anOrderNeedsAKnownCustomerAndAProduct() throws IOException {
        Document form = clerk.submit("/orders/new", order("customerId", "99", "quantities[99]", "1"))
                .parse();

        assertThat(form.select(".field-errors").eachText())
                .containsExactly("Enter a quantity for at least one product.", "Please fill this in.");
    }

    @Test
    void aPostWithoutTheTokenIsRefused() throws IOException {
        String before = clerk.page("/orders/1002").select("#total").text();

        Response response = clerk.request("/orders/1002/edit")
                .data(order("quantities[1]", "1"))
                .method(Connection.Method.POST)
                .execute();

        assertThat(response.statusCode()).isEqualTo(403);
        assertThat(response.parse().select("h1").text()).isEqualTo("You may not do that");
        assertThat(clerk.page("/orders/1002").select("#total").text()).isEqualTo(before);
    }

    @Test
    void aStrangerIsSentToSignInWhateverTheyAccept(@Value(OnTheDesk.URL) String base) throws IOException {
        Response response = new Visitor(base)
                .request("/orders/1001/invoice.csv")
                .header("Accept", "*/*")
                .execute();

        assertThat(response.url()).hasToString(base + "/login");
    }

    @Test
    void errorsGetPagesInTheLayout() throws IOException {
        assertThat(clerk.page("/orders/1/edit").select("#sign-out, .code, h1").eachText())
                .containsExactly("Sign out (clerk)", "404", "There is no such page");
        assertThat(clerk.page("/orders?page=last")
                        .select("#sign-out, .code, h1")
                        .eachText())
                .containsExactly("Sign out (clerk)", "400", "Something went wrong");
    }

    /** The fields of a valid order that lacks only its products, with these names and values on top. */
    private static Map<String, String> order(String... changes) {
        Map<String, String> fields = new HashMap<>(Map.of(
                "shop",
                "HARBOUR",
                "customerId",
                "3",
                "email",
                "buyer@deli.example",
                "delivery",
                "2027-01-15",
                "status",
                "SHIPPED",
                "_express",
                "on",
                "note",
                ""));
        for (int i = 0; i < changes.length; i += 2) {
            fields.put(changes[i], changes[i + 1]);
        }
        return fields;
    }
}
