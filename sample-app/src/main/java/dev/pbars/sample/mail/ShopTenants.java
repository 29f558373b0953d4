package dev.pbars.sample.mail;

import dev.pbars.sample.orders.Shop;
import dev.pbars.spring.TenantResolver;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Each shop is a tenant. A mail belongs to the shop of its order, and the desk's own pages belong to none. */
@Component
class ShopTenants implements TenantResolver {
    private static final ThreadLocal<Shop> CURRENT = new ThreadLocal<>();

    static String idOf(Shop shop) {
        return shop.name().toLowerCase(Locale.ROOT);
    }

    <T> T as(Shop shop, Supplier<T> work) {
        CURRENT.set(shop);
        try {
            return work.get();
        } finally {
            CURRENT.remove();
        }
    }

    @Override
    public @Nullable String currentTenant() {
        Shop shop = CURRENT.get();
        return shop == null ? null : idOf(shop);
    }
}
