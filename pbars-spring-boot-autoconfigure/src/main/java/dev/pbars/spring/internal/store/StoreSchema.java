package dev.pbars.spring.internal.store;

import java.sql.Connection;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import org.springframework.boot.jdbc.init.DataSourceScriptDatabaseInitializer;
import org.springframework.boot.sql.init.DatabaseInitializationMode;
import org.springframework.boot.sql.init.DatabaseInitializationSettings;
import org.springframework.jdbc.core.JdbcTemplate;

/** Creates the store's tables. Boot knows this type, and runs it after Flyway and Liquibase. */
final class StoreSchema extends DataSourceScriptDatabaseInitializer {
    static final String FOLDER = "dev/pbars/spring/jdbc/";

    private static final Map<String, String> SCRIPTS = Map.of(
            "H2",
            "schema-h2.sql",
            "PostgreSQL",
            "schema-postgresql.sql",
            "MariaDB",
            "schema-mysql.sql",
            "MySQL",
            "schema-mysql.sql");

    StoreSchema(DataSource dataSource, DatabaseInitializationMode mode) {
        super(dataSource, settings(dataSource, mode));
    }

    private static DatabaseInitializationSettings settings(DataSource dataSource, DatabaseInitializationMode mode) {
        DatabaseInitializationSettings settings = new DatabaseInitializationSettings();
        settings.setMode(mode);
        // Nodes that start together may trip over each other. Tables that are still missing are reported later.
        settings.setContinueOnError(true);
        if (mode != DatabaseInitializationMode.NEVER) {
            settings.setSchemaLocations(script(dataSource).stream().toList());
        }
        return settings;
    }

    private static Optional<String> script(DataSource dataSource) {
        String product = new JdbcTemplate(dataSource)
                .execute((Connection connection) -> connection.getMetaData().getDatabaseProductName());
        return Optional.ofNullable(product).map(SCRIPTS::get).map(file -> "classpath:" + FOLDER + file);
    }

    /** What to do about tables that cannot be read. */
    static String advice(DataSource dataSource) {
        return script(dataSource)
                .map(script -> "Run " + script + " with your migrations, or set pbars.jdbc.initialize-schema=always.")
                .orElse("Use H2, PostgreSQL, MariaDB or MySQL; PBars has no schema for this database.");
    }
}
