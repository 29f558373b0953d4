-- The tables of the PBars template store for H2, in format 1. Running this again changes nothing.

CREATE TABLE IF NOT EXISTS pbars_store (
    id INTEGER NOT NULL PRIMARY KEY,
    format_version INTEGER NOT NULL,
    revision BIGINT NOT NULL
);

-- One row for each version. An empty tenant is everyone. The source is UTF-8, and null for a deletion.
-- The time is in milliseconds since 1970. A row keeps the default revision until a node has numbered it.
CREATE TABLE IF NOT EXISTS pbars_template (
    tenant VARCHAR_CASESENSITIVE(100) NOT NULL,
    name VARCHAR_CASESENSITIVE(255) NOT NULL,
    version BIGINT NOT NULL,
    source VARBINARY,
    saved_at BIGINT NOT NULL,
    revision BIGINT DEFAULT 9223372036854775807 NOT NULL,
    PRIMARY KEY (tenant, name, version)
);

CREATE INDEX IF NOT EXISTS pbars_template_revision ON pbars_template (revision);

INSERT INTO pbars_store (id, format_version, revision) SELECT 1, 1, 0 WHERE NOT EXISTS (SELECT 1 FROM pbars_store);
