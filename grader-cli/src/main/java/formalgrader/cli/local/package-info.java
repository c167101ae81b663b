/** The commands that need no server. */
@NullMarked
package formalgrader.cli.local;

import org.jspecify.annotations.NullMarked;
