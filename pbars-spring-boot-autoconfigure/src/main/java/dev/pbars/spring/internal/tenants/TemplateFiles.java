package dev.pbars.spring.internal.tenants;

import dev.pbars.PBarsCompiler;
import dev.pbars.TemplateRegistry;
import dev.pbars.internal.access.Hooks;
import dev.pbars.spring.internal.store.TemplateKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The templates that come with the application: the shared ones and each tenant's, but none that is stored. */
public record TemplateFiles(TemplateRegistry registry) {
    private static final Pattern OF_TENANT =
            Pattern.compile(Pattern.quote(TemplateKey.TENANTS_FOLDER) + "([^/]+)/(.+)");

    public static TemplateFiles of(PBarsCompiler compiler) {
        return new TemplateFiles(Hooks.of(compiler).options().templateRegistry());
    }

    /** With the tenants' folders, which the compiler's registry hides. */
    public TemplateRegistry all() {
        return registry instanceof TenantRegistry tenants ? tenants.files() : registry;
    }

    /** The names by the tenant that has them. The shared ones, which have none, come first. */
    public Map<Optional<String>, List<String>> namesByTenant(Predicate<String> wanted) {
        boolean hasTenants = registry instanceof TenantRegistry tenants && tenants.resolver() != null;
        Map<Optional<String>, List<String>> names = new TreeMap<>(Comparator.comparing(tenant -> tenant.orElse("")));
        for (String path : new TreeSet<>(all().names())) {
            Matcher place = OF_TENANT.matcher(path);
            Optional<String> tenant = hasTenants && place.matches() ? Optional.of(place.group(1)) : Optional.empty();
            String name = tenant.isPresent() ? place.group(2) : path;
            if (wanted.test(name) && (tenant.isPresent() || !hasTenants || !TemplateKey.isInTenantsFolder(name))) {
                names.computeIfAbsent(tenant, key -> new ArrayList<>()).add(name);
            }
        }
        return names;
    }

    /** Whether the store, and no file, answers for this name. */
    public boolean isLeftToStore(@Nullable String tenant, String name) {
        if (!(registry instanceof TenantRegistry tenants) || tenants.stored() == null) {
            return false;
        }
        try {
            return tenants.find(tenant, name)
                    .or(() -> tenants.find(null, name))
                    .filter(found -> !found.trusted())
                    .isPresent();
        } catch (RuntimeException databaseIsDown) {
            return true;
        }
    }
}
