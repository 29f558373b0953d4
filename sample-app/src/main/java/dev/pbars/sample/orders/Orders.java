package dev.pbars.sample.orders;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** The orders in the database, with the customers and products that they refer to. */
@Repository
@Transactional
public class Orders {
    private static final int PAGE_SIZE = 8;
    private static final String MATCHING =
            " from order_summary where locate(lower(:text), lower(id || ' ' || customer || ' ' || city)) > 0";

    private final JdbcClient jdbc;

    Orders(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Newest first. A page that does not exist gives the closest one that does. */
    Page<OrderSummary> search(String text, int page) {
        int total = jdbc.sql("select count(*)" + MATCHING)
                .param("text", text)
                .query(Integer.class)
                .single();
        int last = Math.max(1, (total + PAGE_SIZE - 1) / PAGE_SIZE);
        int number = Math.max(1, Math.min(page, last));
        List<OrderSummary> items = jdbc.sql("select *" + MATCHING + " order by id desc limit :size offset :skip")
                .params(Map.of("text", text, "size", PAGE_SIZE, "skip", (number - 1) * PAGE_SIZE))
                .query(OrderSummary.class)
                .list();
        return new Page<>(items, number, last, total);
    }

    /** The order, or a 404 if there is none. */
    public Order get(long id) {
        return jdbc.sql("select * from orders where id = ?")
                .param(id)
                .query((row, index) -> new Order(
                        id,
                        Shop.valueOf(row.getString("shop")),
                        customer(row.getLong("customer_id")),
                        row.getString("email"),
                        row.getObject("delivery", LocalDate.class),
                        Status.valueOf(row.getString("status")),
                        row.getBoolean("express"),
                        row.getString("note"),
                        lines(id)))
                .optional()
                .orElseThrow(NoSuchOrderException::new);
    }

    /** The shop's newest order. */
    public Order latest(Shop shop) {
        return get(jdbc.sql("select id from orders where shop = ? order by id desc limit 1")
                .param(shop.name())
                .query(Long.class)
                .optional()
                .orElseThrow(NoSuchOrderException::new));
    }

    long nextId() {
        return jdbc.sql("select next value for order_number").query(Long.class).single();
    }

    void save(long id, OrderForm form) {
        jdbc.sql(
                        "merge into orders (id, shop, customer_id, email, delivery, status, express, note) values (?, ?, ?, ?, ?, ?, ?, ?)")
                .params(
                        id,
                        form.shop().name(),
                        form.customerId(),
                        form.email(),
                        form.delivery(),
                        form.status().name(),
                        form.express(),
                        form.note())
                .update();
        jdbc.sql("delete from order_line where order_id = ?").param(id).update();
        for (Product product : products()) {
            if (form.quantityOf(product) > 0) {
                jdbc.sql("insert into order_line (order_id, product_id, quantity) values (?, ?, ?)")
                        .params(id, product.id(), form.quantityOf(product))
                        .update();
            }
        }
    }

    List<Customer> customers() {
        return jdbc.sql("select * from customer order by name")
                .query(Customer.class)
                .list();
    }

    List<Product> products() {
        return jdbc.sql("select * from product order by id")
                .query(Product.class)
                .list();
    }

    private Customer customer(long id) {
        return jdbc.sql("select * from customer where id = ?")
                .param(id)
                .query(Customer.class)
                .single();
    }

    private List<Order.Line> lines(long orderId) {
        return jdbc.sql("""
                        select product_id, name as product, price, quantity
                        from order_line join product on id = product_id
                        where order_id = ? order by product_id""").param(orderId).query(Order.Line.class).list();
    }
}
