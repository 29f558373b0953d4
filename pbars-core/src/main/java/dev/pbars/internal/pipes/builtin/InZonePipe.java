package dev.pbars.internal.pipes.builtin;

import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.DescribedPipe;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** Shows a moment in another time zone. */
@Described(
        summary = "The same moment in that time zone; a date alone stays as it is",
        example = "{{at | InZone Asia/Tokyo | Format HH:mm}}",
        prints = "06:05",
        traits = PipeTrait.YIELDS_TO_RESOLVER)
record InZonePipe(@Nullable ZoneId literal) implements DescribedPipe {
    private static final String ID = "id";
    private static final int LONGEST_ID = 100;

    @Override
    public List<PipeParameter> parameters() {
        return List.of(PipeParameter.required(ID));
    }

    @Override
    public Pipe bind(Map<String, String> literals) {
        String id = literals.get(ID);
        return id == null ? this : new InZonePipe(zone(id, "'" + id + "'"));
    }

    @Override
    public boolean isKeyword(String parameter, String word) {
        return true;
    }

    private static ZoneId zone(String id, String shown) {
        try {
            return ZoneId.of(id.length() > LONGEST_ID ? "" : id);
        } catch (DateTimeException e) {
            throw new Fault(
                    Code.INVALID_ARGUMENT,
                    shown + " is no time zone. Write one such as Asia/Tokyo or +09:00, or data in square brackets");
        }
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object input, PipeContext context) {
        Temporal moment = Moments.of(input, "InZone", RenderContext.of(context));
        Object id = literal != null ? literal : RenderContext.of(context).printable(context.argument(ID));
        if (moment == null || id == null || moment instanceof LocalDate) {
            return moment;
        }
        ZoneId zone = id instanceof ZoneId given
                ? given
                : id instanceof TimeZone older
                        ? older.toZoneId()
                        : zone(context.toText(id), "the id that the data gave");
        try {
            return Moments.zoned(moment, context.timeZone(), "InZone").withZoneSameInstant(zone);
        } catch (DateTimeException e) {
            throw Moments.outOfRange("InZone");
        }
    }
}
