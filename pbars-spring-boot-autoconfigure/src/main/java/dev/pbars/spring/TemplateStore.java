package dev.pbars.spring;

import dev.pbars.Problem;
import dev.pbars.Renderer;
import dev.pbars.TemplateException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.EmptyResultDataAccessException;
import org.springframework.dao.OptimisticLockingFailureException;

/**
 * Templates in the application's database, which come before its files and run in the sandbox. Boot makes this bean when
 * {@code pbars.jdbc.enabled} is set. It is safe to share between threads.
 *
 * <p>A null tenant stands for everyone. Each method deals with that tenant's own templates alone, whatever the
 * {@link TenantResolver} says. A bad tenant or name is an {@link IllegalArgumentException}.
 *
 * <p>The store lives in one database, which {@link PBarsDataSource} can choose. A method joins the caller's transaction if
 * that is on this database and has not ended, and no refusal harms it. Otherwise a change is committed before the method
 * returns. It shows on this node when it commits.
 *
 * <pre>{@code
 * long version = store.save("acme", "mail/welcome.txt", "Hello {{name}}", 0);
 * store.save("acme", "mail/welcome.txt", "Dear {{name}}", version);
 * }</pre>
 *
 * <p>The last argument is the version that the editor started from, or 0 for a new template.
 */
public interface TemplateStore {
    /**
     * Checks a template and stores it as a new version.
     *
     * @param expectedVersion the version that the caller has seen; 0 when there is none, also after a deletion
     * @return the new version
     * @throws InvalidTemplateException if the source has problems or is too large
     * @throws OptimisticLockingFailureException if the current version is not the expected one
     */
    long save(@Nullable String tenant, String name, String source, long expectedVersion);

    /** The current version, or nothing when it was never saved or is deleted. */
    Optional<StoredTemplate> find(@Nullable String tenant, String name);

    /** The names of the tenant's stored templates, sorted. */
    List<String> names(@Nullable String tenant);

    /** Every version that was saved, the newest first, also of a template that is deleted. */
    List<StoredTemplate> history(@Nullable String tenant, String name);

    /**
     * {@linkplain #save Saves} the source of an earlier version as a new one.
     *
     * @return the new version
     * @throws EmptyResultDataAccessException if the history has no such version
     */
    long restore(@Nullable String tenant, String name, long version, long expectedVersion);

    /**
     * Removes a template, so that what it overrode shows again. Its history stays.
     *
     * @throws OptimisticLockingFailureException if the current version is not the expected one
     */
    void delete(@Nullable String tenant, String name, long expectedVersion);

    /** The problems for which {@link #save} would refuse this source. It may call what the same transaction has saved. */
    List<Problem> check(@Nullable String tenant, String name, String source);

    /**
     * Compiles a source as if it were stored: in the sandbox, with the tenant's layouts and components. Nothing is kept.
     *
     * @throws TemplateException at its first problem
     */
    Renderer preview(@Nullable String tenant, String name, String source);
}
