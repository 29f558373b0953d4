package dev.pbars.spring.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.spring.StoredTemplate;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Types;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.dao.InvalidDataAccessResourceUsageException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.SqlParameterValue;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * The store's SQL, which is the same on every database. Each method runs in the transaction of the connection.
 *
 * <p>A save only inserts a row, so the primary key decides a race and saves of other templates never wait for it. The
 * row starts with a revision above all others, where every node's search for changes finds it. Only after it has
 * committed is it given a real one, under the lock of the store's counter. So revisions appear in order, whatever the
 * order of commits.
 */
final class TemplateTable {
    static final int FORMAT = 1;

    private static final long UNNUMBERED = Long.MAX_VALUE;
    private static final String EVERYONE = "";
    private static final String OF_KEY = " FROM pbars_template WHERE tenant = ? AND name = ?";
    private static final String VERSIONS = "SELECT version, source, saved_at" + OF_KEY + " AND source IS NOT NULL";
    private static final String ENTRIES =
            "SELECT tenant, name, version, CASE WHEN source IS NULL THEN 1 ELSE 0 END, revision";

    /** A row without its source. */
    record Entry(TemplateKey key, long version, boolean deletion, boolean numbered) {}

    private final Connection connection;
    private final JdbcTemplate jdbc;
    private final long revision;

    /** Refuses tables in a newer format. */
    TemplateTable(Connection connection) {
        this.connection = connection;
        jdbc = new JdbcTemplate(new SingleConnectionDataSource(connection, true));
        jdbc.setFetchSize(1000);
        revision = Objects.requireNonNull(
                jdbc.queryForObject("SELECT * FROM pbars_store", (row, index) -> revisionOf(row)));
    }

    private static long revisionOf(ResultSet store) throws SQLException {
        int format = store.getInt("format_version");
        if (format > FORMAT) {
            throw new NewerFormatException(format);
        }
        return store.getLong("revision");
    }

    /** The last revision that had been given out when this was made. */
    long revision() {
        return revision;
    }

    Optional<Entry> latest(TemplateKey key) {
        return jdbc
                .query(
                        ENTRIES + OF_KEY + " ORDER BY version DESC LIMIT 1",
                        (row, index) -> entry(row),
                        column(key.tenant()),
                        key.name())
                .stream()
                .findFirst();
    }

    Optional<StoredTemplate> find(TemplateKey key, long version) {
        return jdbc
                .query(
                        VERSIONS + " AND version = ?",
                        (row, index) -> template(key, row),
                        column(key.tenant()),
                        key.name(),
                        version)
                .stream()
                .findFirst();
    }

    List<StoredTemplate> history(TemplateKey key) {
        return jdbc.query(
                VERSIONS + " ORDER BY version DESC",
                (row, index) -> template(key, row),
                column(key.tenant()),
                key.name());
    }

    List<String> names(@Nullable String tenant) {
        return jdbc.query(
                "SELECT name FROM pbars_template WHERE tenant = ? GROUP BY name"
                        + " HAVING MAX(version) = MAX(CASE WHEN source IS NULL THEN 0 ELSE version END)",
                (row, index) -> row.getString(1),
                column(tenant));
    }

    /** A null source is a deletion. Gives false when that version is there already. */
    boolean insert(TemplateKey key, long version, @Nullable String source) throws SQLException {
        // PostgreSQL would otherwise refuse all that the caller does after a lost race or a refused write.
        Savepoint before = connection.getAutoCommit() ? null : connection.setSavepoint();
        boolean inserted = true;
        try {
            jdbc.update(
                    "INSERT INTO pbars_template (tenant, name, version, source, saved_at) VALUES (?, ?, ?, ?, ?)",
                    column(key.tenant()),
                    key.name(),
                    version,
                    new SqlParameterValue(Types.VARBINARY, source == null ? null : source.getBytes(UTF_8)),
                    System.currentTimeMillis());
        } catch (DuplicateKeyException e) {
            inserted = false;
        } catch (DataAccessException e) {
            undo(before, e);
            throw e;
        }
        if (before != null) {
            if (!inserted) {
                connection.rollback(before);
            }
            connection.releaseSavepoint(before);
        }
        return inserted;
    }

    private void undo(@Nullable Savepoint before, DataAccessException failure) {
        try {
            if (before != null) {
                connection.rollback(before);
            }
        } catch (SQLException e) {
            failure.addSuppressed(e);
        }
    }

    /** Goes through the rows that came after that revision, in no order. */
    void forEachSince(long seen, Consumer<Entry> action) {
        jdbc.query(
                ENTRIES + " FROM pbars_template WHERE revision > ?",
                (ResultSet row) -> action.accept(entry(row)),
                seen);
    }

    /** Gives these committed rows the next revision, and returns it. It names each, so as not to wait for a save that is still open. */
    long number(List<Entry> entries) {
        jdbc.update("UPDATE pbars_store SET revision = revision + 1");
        long next = Objects.requireNonNull(jdbc.queryForObject("SELECT revision FROM pbars_store", Long.class));
        jdbc.batchUpdate(
                "UPDATE pbars_template SET revision = ? WHERE tenant = ? AND name = ? AND version = ?",
                entries.stream()
                        .map(entry -> new Object[] {
                            next, column(entry.key().tenant()), entry.key().name(), entry.version()
                        })
                        .toList());
        return next;
    }

    private static String column(@Nullable String tenant) {
        return Objects.requireNonNullElse(tenant, EVERYONE);
    }

    private static Entry entry(ResultSet row) throws SQLException {
        String tenant = row.getString(1);
        TemplateKey key = new TemplateKey(tenant.equals(EVERYONE) ? null : tenant, row.getString(2));
        return new Entry(key, row.getLong(3), row.getInt(4) == 1, row.getLong(5) != UNNUMBERED);
    }

    private static StoredTemplate template(TemplateKey key, ResultSet row) throws SQLException {
        return new StoredTemplate(
                key.tenant(),
                key.name(),
                row.getLong(1),
                new String(row.getBytes(2), UTF_8),
                Instant.ofEpochMilli(row.getLong(3)));
    }

    /** The tables were migrated by a later PBars. */
    static final class NewerFormatException extends InvalidDataAccessResourceUsageException {
        private static final long serialVersionUID = 1L;

        NewerFormatException(int format) {
            super("The table pbars_store says that the stored templates are in format version " + format
                    + ", but this PBars knows only version " + FORMAT + ".");
        }
    }
}
