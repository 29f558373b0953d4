-- The tables of the PBars template store for PostgreSQL, in format 1. Running this again changes nothing.

CREATE TABLE IF NOT EXISTS pbars_store (
    id INTEGER NOT NULL PRIMARY KEY,
    format_version INTEGER NOT NULL,
    revision BIGINT NOT NULL
);

-- One row for each version. An empty tenant is everyone. The source is UTF-8, and null for a deletion.
-- The time is in milliseconds since 1970. A row keeps the default revision until a node has numbered it.
CREATE TABLE IF NOT EXISTS pbars_template (
    tenant VARCHAR(100) COLLATE "C" NOT NULL,
    name VARCHAR(255) COLLATE "C" NOT NULL,
    version BIGINT NOT NULL,
    source BYTEA,
    saved_at BIGINT NOT NULL,
    revision BIGINT DEFAULT 9223372036854775807 NOT NULL,
    PRIMARY KEY (tenant, name, version)
);

CREATE INDEX IF NOT EXISTS pbars_template_revision ON pbars_template (revision);

INSERT INTO pbars_store (id, format_version, revision) VALUES (1, 1, 0) ON CONFLICT DO NOTHING;
