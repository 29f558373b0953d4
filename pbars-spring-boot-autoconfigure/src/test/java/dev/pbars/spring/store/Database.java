package dev.pbars.spring.store;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.net.URI;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * An empty database of a test's own. H2 is always there. PostgreSQL and MariaDB take part when a system property such as
 * {@code pbars.test.postgresql.url}, or a variable such as {@code PBARS_TEST_MARIADB_URL}, gives a server's URL.
 */
final class Database implements AutoCloseable {
    enum Kind {
        H2,
        POSTGRESQL,
        MARIADB;

        static Stream<Kind> available() {
            return Stream.of(values()).filter(kind -> kind == H2 || kind.server() != null);
        }

        String server() {
            return System.getProperty(
                    "pbars.test." + name().toLowerCase(Locale.ROOT) + ".url",
                    System.getenv("PBARS_TEST_" + name() + "_URL"));
        }

        String script() {
            return "dev/pbars/spring/jdbc/schema-" + (this == MARIADB ? "mysql" : name().toLowerCase(Locale.ROOT))
                    + ".sql";
        }
    }

    private final String schema = "pbars_" + UUID.randomUUID().toString().replace("-", "");
    private final Kind kind;
    private final Connection admin;
    private final Relay relay;
    private final String url;

    Database(Kind kind) throws SQLException, IOException {
        this.kind = kind;
        if (kind == Kind.H2) {
            relay = null;
            url = "jdbc:h2:mem:" + schema + ";IGNORECASE=TRUE;LOCK_TIMEOUT=20000;USER=sa";
            admin = DriverManager.getConnection(url, "sa", "");
            return;
        }
        URI server = URI.create(kind.server().substring("jdbc:".length()));
        relay = new Relay(server.getHost(), server.getPort());
        admin = DriverManager.getConnection(kind.server());
        execute("CREATE SCHEMA " + schema);
        execute((kind == Kind.MARIADB ? "USE " : "SET search_path TO ") + schema);
        url = "jdbc:" + server.getScheme() + "://127.0.0.1:" + relay.port()
                + (kind == Kind.MARIADB ? "/" + schema + "?" : server.getPath() + "?currentSchema=" + schema + "&")
                + Objects.toString(server.getRawQuery(), "");
    }

    String url() {
        return url;
    }

    void execute(String sql) throws SQLException {
        try (var statement = admin.createStatement()) {
            statement.execute(sql);
        }
    }

    /** The committed versions of a tenant's template, as a connection from outside the application sees them. */
    int versions(String tenant, String name) {
        return new JdbcTemplate(new SingleConnectionDataSource(admin, true))
                .queryForObject(
                        "SELECT COUNT(*) FROM pbars_template WHERE tenant = ? AND name = ?",
                        Integer.class,
                        tenant,
                        name);
    }

    boolean hasTheStoresTables() {
        try {
            versions("", "");
            return true;
        } catch (BadSqlGrammarException e) {
            return false;
        }
    }

    HikariDataSource pool(int size, boolean autoCommit) {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(url);
        pool.setMaximumPoolSize(size);
        pool.setAutoCommit(autoCommit);
        return pool;
    }

    /** Closes the nodes' connections, and refuses new ones. */
    void stop() throws SQLException {
        if (relay == null) {
            execute("SET EXCLUSIVE 2");
        } else {
            relay.cut();
        }
    }

    /** Leaves the nodes' connections open, and never answers on them again. H2 has no network, so it stops. */
    void hang() throws SQLException {
        if (relay == null) {
            stop();
        } else {
            relay.swallow();
        }
    }

    void start() throws SQLException {
        if (relay == null) {
            execute("SET EXCLUSIVE 0");
        } else {
            relay.resume();
        }
    }

    @Override
    public void close() throws SQLException, IOException {
        try (admin) {
            if (relay != null) {
                relay.close();
                execute("DROP SCHEMA " + schema + (kind == Kind.POSTGRESQL ? " CASCADE" : ""));
            }
        }
    }
}
