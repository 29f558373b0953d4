-- A database as format 1 left it. Never change this file: every later release must open it whole.

CREATE TABLE IF NOT EXISTS pbars_store (
    id INTEGER NOT NULL PRIMARY KEY,
    format_version INTEGER NOT NULL,
    revision BIGINT NOT NULL
);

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

UPDATE pbars_store SET revision = 2;

INSERT INTO pbars_template VALUES
    ('', 'mail/welcome.txt', 1, STRINGTOUTF8('Hello {{name}}'), 1797811200000, 1),
    ('', 'mail/welcome.txt', 2, STRINGTOUTF8('Grüß dich, {{name | ToUpper}}'), 1797811260000, 2),
    ('acme', 'mail/welcome.txt', 1, STRINGTOUTF8('Acme greets {{name}}'), 1797811320000, 9223372036854775807),
    ('acme', 'gone.txt', 1, STRINGTOUTF8('Once here'), 1797811380000, 1),
    ('acme', 'gone.txt', 2, NULL, 1797811440000, 2);
