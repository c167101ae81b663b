/** What commands share: the terminal, failures, files and the printing of reports. */
@NullMarked
package formalgrader.cli.terminal;

import org.jspecify.annotations.NullMarked;
