/** The language server. One thread does all its work, so nothing here is locked. */
@NullMarked
package dev.pbars.tools.lsp;

import org.jspecify.annotations.NullMarked;
