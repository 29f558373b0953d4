package dev.pbars.spring.internal.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.springframework.dao.DataRetrievalFailureException;

/**
 * The committed version of each stored template, as far as this node knows. With it, a name that is not stored costs no
 * query, even while the database is down, and a render cannot come upon a save that is still open.
 */
public final class StoreIndex {
    private final SourceReader reader;
    private volatile Map<TemplateKey, TemplateTable.Entry> latest = Map.of();
    private volatile long revision;
    private volatile boolean rowsAreGone;

    StoreIndex(StoreDatabase database) {
        reader = new SourceReader(database);
        revision = database.atStartUp(this::readAll);
    }

    public Optional<String> source(TemplateKey key) {
        TemplateTable.Entry entry = latest.get(key);
        if (entry == null || entry.deletion()) {
            return Optional.empty();
        }
        Optional<String> source = reader.read(key, entry.version());
        if (source.isEmpty()) {
            rowsAreGone = true;
            throw new DataRetrievalFailureException(
                    "version " + entry.version() + " of " + key + " is gone from the table pbars_template");
        }
        return source;
    }

    /** Takes note of a committed row, in any order, and tells whether it was news. */
    boolean learn(TemplateTable.Entry entry) {
        return learn(entry, latest);
    }

    private static boolean learn(TemplateTable.Entry entry, Map<TemplateKey, TemplateTable.Entry> index) {
        TemplateTable.Entry known = index.get(entry.key());
        index.merge(entry.key(), entry, (one, other) -> other.version() > one.version() ? other : one);
        return known == null || known.version() < entry.version();
    }

    /** Starts afresh if the tables lost rows, as when a backup was restored, and tells whether it did. */
    boolean recover(TemplateTable table) {
        boolean needed = rowsAreGone || table.revision() < revision;
        if (needed) {
            revision = readAll(table);
            rowsAreGone = false;
        }
        return needed;
    }

    private long readAll(TemplateTable table) {
        Map<TemplateKey, TemplateTable.Entry> all = new ConcurrentHashMap<>();
        table.forEachSince(-1, entry -> learn(entry, all));
        latest = all;
        return table.revision();
    }

    /** Learns what came since the last time, tells of each change once it is noted, and gives the rows that have no number yet. */
    List<TemplateTable.Entry> catchUp(TemplateTable table, Consumer<TemplateKey> changed) {
        List<TemplateTable.Entry> unnumbered = new ArrayList<>();
        table.forEachSince(revision, entry -> {
            if (learn(entry)) {
                changed.accept(entry.key());
            }
            if (!entry.numbered()) {
                unnumbered.add(entry);
            }
        });
        revision = table.revision();
        return unnumbered;
    }
}
