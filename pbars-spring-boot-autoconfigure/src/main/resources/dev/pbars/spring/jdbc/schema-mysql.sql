-- The tables of the PBars template store for MariaDB and MySQL, in format 1. Running this again changes nothing.

CREATE TABLE IF NOT EXISTS pbars_store (
    id INTEGER NOT NULL PRIMARY KEY,
    format_version INTEGER NOT NULL,
    revision BIGINT NOT NULL
) ENGINE = InnoDB;

-- One row for each version. An empty tenant is everyone. The source is UTF-8, and null for a deletion.
-- The time is in milliseconds since 1970. A row keeps the default revision until a node has numbered it.
CREATE TABLE IF NOT EXISTS pbars_template (
    tenant VARCHAR(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
    name VARCHAR(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
    version BIGINT NOT NULL,
    source LONGBLOB,
    saved_at BIGINT NOT NULL,
    revision BIGINT DEFAULT 9223372036854775807 NOT NULL,
    PRIMARY KEY (tenant, name, version),
    INDEX pbars_template_revision (revision)
) ENGINE = InnoDB;

INSERT INTO pbars_store (id, format_version, revision) VALUES (1, 1, 0) ON DUPLICATE KEY UPDATE id = id;
