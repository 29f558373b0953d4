package dev.pbars.internal.adapters;

/**
 * An object or an array of a JSON tree as a map or a list. It copies nothing, its items are the tree's own nodes, and its
 * text is the tree's.
 */
public sealed interface TreeView permits ObjectView, ArrayView {
    Object node();
}
