package dev.pbars.spring.site;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.format.annotation.NumberFormat;

/** A form as a bean. */
public class Account {
    @NumberFormat(pattern = "#,##0.00")
    private BigDecimal limit = new BigDecimal("1234.5");

    private boolean open = true;
    private List<String> tags = new ArrayList<>(List.of("a"));
    private Map<String, String> labels = new HashMap<>(Map.of("en", "Main"));
    private LocalDate since = LocalDate.of(2020, 1, 31);
    private Account parent;

    public BigDecimal getLimit() {
        return limit;
    }

    public void setLimit(BigDecimal limit) {
        this.limit = limit;
    }

    public boolean isOpen() {
        return open;
    }

    public void setOpen(boolean open) {
        this.open = open;
    }

    public List<String> getTags() {
        return tags;
    }

    public void setTags(List<String> tags) {
        this.tags = tags;
    }

    public Map<String, String> getLabels() {
        return labels;
    }

    public LocalDate getSince() {
        return since;
    }

    public void setSince(LocalDate since) {
        this.since = since;
    }

    public Account getParent() {
        return parent;
    }

    public void setParent(Account parent) {
        this.parent = parent;
    }
}
