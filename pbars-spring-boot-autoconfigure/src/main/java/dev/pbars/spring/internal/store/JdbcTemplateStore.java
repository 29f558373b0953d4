package dev.pbars.spring.internal.store;

import dev.pbars.Diagnostic;
import dev.pbars.PBarsCompiler;
import dev.pbars.Problem;
import dev.pbars.Renderer;
import dev.pbars.internal.access.Hooks;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Source;
import dev.pbars.internal.spi.ScopedRegistry;
import dev.pbars.spring.InvalidTemplateException;
import dev.pbars.spring.StoredTemplate;
import dev.pbars.spring.TemplateStore;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.EmptyResultDataAccessException;
import org.springframework.dao.OptimisticLockingFailureException;

/** The {@link TemplateStore} on the tables of {@link TemplateTable}. */
final class JdbcTemplateStore implements TemplateStore {
    private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

    private final StoreDatabase database;
    private final StoreIndex index;
    private final Hooks compiler;

    JdbcTemplateStore(StoreDatabase database, StoreIndex index, PBarsCompiler compiler) {
        this.database = database;
        this.index = index;
        this.compiler = Hooks.of(compiler);
    }

    @Override
    public long save(@Nullable String tenant, String name, String source, long expectedVersion) {
        List<Diagnostic> diagnostics = diagnose(tenant, name, source);
        if (!Hooks.errorsAmong(diagnostics).isEmpty()) {
            throw InvalidTemplateException.of(diagnostics);
        }
        return append(new TemplateKey(tenant, name), source, expectedVersion);
    }

    @Override
    public Optional<StoredTemplate> find(@Nullable String tenant, String name) {
        TemplateKey key = TemplateKey.checked(tenant, name);
        return database.read(table -> table.latest(key).flatMap(latest -> table.find(key, latest.version())));
    }

    @Override
    public List<String> names(@Nullable String tenant) {
        String checked = TemplateKey.checkedTenant(tenant);
        return database.read(table -> table.names(checked)).stream().sorted().toList();
    }

    @Override
    public List<StoredTemplate> history(@Nullable String tenant, String name) {
        TemplateKey key = TemplateKey.checked(tenant, name);
        return List.copyOf(database.read(table -> table.history(key)));
    }

    @Override
    public long restore(@Nullable String tenant, String name, long version, long expectedVersion) {
        TemplateKey key = TemplateKey.checked(tenant, name);
        StoredTemplate earlier = database.read(table -> table.find(key, version))
                .orElseThrow(
                        () -> new EmptyResultDataAccessException("There is no version " + version + " of " + key, 1));
        return save(tenant, name, earlier.source(), expectedVersion);
    }

    @Override
    public void delete(@Nullable String tenant, String name, long expectedVersion) {
        append(TemplateKey.checked(tenant, name), null, expectedVersion);
    }

    @Override
    public List<Problem> check(@Nullable String tenant, String name, String source) {
        return Hooks.errorsAmong(diagnose(tenant, name, source));
    }

    @Override
    public Renderer preview(@Nullable String tenant, String name, String source) {
        TemplateKey.checked(tenant, name);
        return compiler.loadUnsaved(tenant, name, Objects.requireNonNull(source, "source"));
    }

    private List<Diagnostic> diagnose(@Nullable String tenant, String name, String source) {
        TemplateKey.checked(tenant, name);
        Matcher broken = LONE_SURROGATE.matcher(Objects.requireNonNull(source, "source"));
        if (broken.find()) {
            int offset = broken.start();
            // The message quotes the line, and must be text that can be sent.
            Source printable = new Source(name, broken.replaceAll("\uFFFD"));
            return compiler.diagnostics(List.of(new Fault(
                    Code.UNREADABLE_TEMPLATE,
                    printable.span(offset, offset + 1),
                    "half of a surrogate pair is no character, and cannot be stored. Remove it")));
        }
        return compiler.diagnoseUnsaved(tenant, name, source, other -> uncommitted(tenant, other));
    }

    /** What the tenant will get for the name from the caller's own saves, once they commit. */
    private Optional<String> uncommitted(@Nullable String tenant, String name) {
        if (database.hasUncommitted(new TemplateKey(tenant, name))) {
            return find(tenant, name).map(StoredTemplate::source);
        }
        boolean inherited = database.hasUncommitted(new TemplateKey(null, name))
                && compiler.options().templateRegistry() instanceof ScopedRegistry registry
                && registry.find(tenant, name).isEmpty();
        return inherited ? find(null, name).map(StoredTemplate::source) : Optional.empty();
    }

    /** A null source is a deletion. */
    private long append(TemplateKey key, @Nullable String source, long expectedVersion) {
        StoreDatabase.Written<Long> written = database.write(table -> {
            Optional<TemplateTable.Entry> latest = table.latest(key);
            long current = latest.filter(entry -> !entry.deletion())
                    .map(TemplateTable.Entry::version)
                    .orElse(0L);
            if (current != expectedVersion) {
                throw stale(key, expectedVersion, current == 0 ? "it is not stored" : "it is at version " + current);
            }
            if (source == null && current == 0) {
                return current;
            }
            long next = latest.map(TemplateTable.Entry::version).orElse(0L) + 1;
            if (!table.insert(key, next, source)) {
                throw stale(key, expectedVersion, "someone else has just changed it");
            }
            return next;
        });
        long version = written.result();
        if (written.transaction().isPresent()) {
            written.transaction().get().add(key, this::showCommitted);
        } else if (version != 0) {
            show(new TemplateTable.Entry(key, version, source == null, false));
        }
        return version;
    }

    private static OptimisticLockingFailureException stale(TemplateKey key, long expectedVersion, String found) {
        return new OptimisticLockingFailureException(
                "Expected " + key + (expectedVersion == 0 ? " to be new" : " at version " + expectedVersion) + ", but "
                        + found + ". Nothing was changed. Read it again, and give the version that it has then");
    }

    /** Asks what stands, because a rollback to a savepoint may have undone a save. */
    private void showCommitted(Set<TemplateKey> keys) {
        try {
            database.readCommitted(table -> keys.stream()
                            .flatMap(key -> table.latest(key).stream())
                            .toList())
                    .forEach(this::show);
        } catch (DataAccessException e) {
            LogFactory.getLog(TemplateStore.class)
                    .warn("Stored templates were changed, but show only after the next refresh", e);
        }
    }

    /** Also when it is no news, since the refresh that noted it may not have told the compiler yet. */
    private void show(TemplateTable.Entry committed) {
        index.learn(committed);
        compiler.invalidate(committed.key().tenant(), committed.key().name());
    }
}
