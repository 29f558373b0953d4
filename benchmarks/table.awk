# Turns samples (measure, engine, column and value, between tabs) into a Markdown table of medians.
#   measure  the samples to use
#   best     "highest" or "lowest": which peer a figure is divided by. PBars and hand-written Java are not peers.
#   step     if given, columns come in pairs, and a column of this name divides the second of each by the first

BEGIN { FS = "\t" }

$1 == measure {
    if (!($2 in seenEngine)) { seenEngine[$2]; engines[++engineCount] = $2 }
    if (!($3 in seenColumn)) { seenColumn[$3]; columns[++columnCount] = $3 }
    # Insertion keeps each cell's samples sorted.
    for (i = ++count[$2, $3]; i > 1 && values[$2, $3, i - 1] > $4 + 0; i--) values[$2, $3, i] = values[$2, $3, i - 1]
    values[$2, $3, i] = $4 + 0
}

function median(engine, column,    n) {
    n = count[engine, column]
    return (values[engine, column, int((n + 1) / 2)] + values[engine, column, int(n / 2) + 1]) / 2
}

function bestPeer(column,    e, value, found) {
    for (e = 1; e <= engineCount; e++) {
        if (engines[e] == "pbars" || engines[e] == "handwritten") continue
        value = median(engines[e], column)
        if (!found || (best == "highest" ? value > found : value < found)) found = value
    }
    return found
}

function figure(value) {
    return sprintf(value >= 100 ? "%.0f" : value >= 10 ? "%.1f" : value >= 0.1 ? "%.2f" : "%.3f", value)
}

function ratio(value, base) {
    return base ? figure(value / base) "×" : ""
}

function cell(engine, column,    n, value, text) {
    n = count[engine, column]
    value = median(engine, column)
    text = figure(value)
    if (n > 1 && value) text = text sprintf(" ±%.0f%%", 50 * (values[engine, column, n] - values[engine, column, 1]) / value)
    return bestPeer(column) ? text " (" ratio(value, bestPeer(column)) ")" : text
}

function endsPair(c) {
    return step != "" && c % 2 == 0
}

END {
    head = "| |"
    rule = "|---|"
    for (c = 1; c <= columnCount; c++) {
        head = head " " columns[c] " |" (endsPair(c) ? " " step " |" : "")
        rule = rule "--:|" (endsPair(c) ? "--:|" : "")
    }
    print head
    print rule
    for (e = 1; e <= engineCount; e++) {
        line = "| " engines[e] " |"
        for (c = 1; c <= columnCount; c++) {
            line = line " " cell(engines[e], columns[c]) " |"
            if (endsPair(c)) line = line " " ratio(median(engines[e], columns[c]), median(engines[e], columns[c - 1])) " |"
        }
        print line
    }
}
