/** The commands that talk to a server. */
@NullMarked
package formalgrader.cli.remote;

import org.jspecify.annotations.NullMarked;
