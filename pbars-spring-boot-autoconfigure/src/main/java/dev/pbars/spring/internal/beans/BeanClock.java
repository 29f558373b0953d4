package dev.pbars.spring.internal.beans;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.util.function.SingletonSupplier;

/**
 * The application's {@code Clock} bean, if it has just one or a primary one, else the system's. It is looked for at the
 * first use, so that such a bean may itself depend on the compiler.
 */
public final class BeanClock extends Clock {
    private final SingletonSupplier<Clock> clock;

    public BeanClock(ObjectProvider<Clock> beans) {
        clock = SingletonSupplier.of(() -> beans.getIfUnique(Clock::systemUTC));
    }

    @Override
    public Instant instant() {
        return clock.obtain().instant();
    }

    @Override
    public ZoneId getZone() {
        return clock.obtain().getZone();
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return clock.obtain().withZone(zone);
    }
}
