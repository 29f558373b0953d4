package dev.pbars.tools.cli;

import java.io.PrintWriter;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** Until it is closed, prints what the engine logs, such as a render's warnings, without a time or a logger's name. */
final class EngineLog extends Handler {
    private final Logger logger = Logger.getLogger("dev.pbars");
    private final PrintWriter err;

    EngineLog(PrintWriter err) {
        this.err = err;
        logger.setUseParentHandlers(false);
        logger.addHandler(this);
    }

    @Override
    public void publish(LogRecord entry) {
        err.println(new SimpleFormatter().formatMessage(entry));
    }

    @Override
    public void flush() {
        err.flush();
    }

    @Override
    public void close() {
        logger.removeHandler(this);
        logger.setUseParentHandlers(true);
    }
}
