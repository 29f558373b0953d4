package dev.pbars.spring.internal.store;

import java.sql.Connection;
import java.util.Map;
import java.util.Optional;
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

    private final StoreConnections connections;

    StoreSchema(StoreConnections connections, DatabaseInitializationMode mode) {
        super(connections.dataSource(), settings(connections, mode));
        this.connections = connections;
    }

    @Override
    public boolean initializeDatabase() {
        return connections.atStartUp(super::initializeDatabase);
    }

    private static DatabaseInitializationSettings settings(
            StoreConnections connections, DatabaseInitializationMode mode) {
        DatabaseInitializationSettings settings = new DatabaseInitializationSettings();
        settings.setMode(mode);
        // Nodes that start together may trip over each other. Tables that are still missing are reported later.
        settings.setContinueOnError(true);
        if (mode != DatabaseInitializationMode.NEVER) {
            settings.setSchemaLocations(script(connections).stream().toList());
        }
        return settings;
    }

    private static Optional<String> script(StoreConnections connections) {
        JdbcTemplate jdbc = new JdbcTemplate(connections.dataSource());
        Optional<String> product = connections.atStartUp(() -> Optional.ofNullable(
                jdbc.execute((Connection connection) -> connection.getMetaData().getDatabaseProductName())));
        return product.map(SCRIPTS::get).map(file -> "classpath:" + FOLDER + file);
    }

    /** What to do about tables that cannot be read. */
    static String advice(StoreConnections connections) {
        return script(connections)
                .map(script -> "Run " + script + " with your migrations, or set pbars.jdbc.initialize-schema=always.")
                .orElse("Use H2, PostgreSQL, MariaDB or MySQL; PBars has no schema for this database.");
    }
}
