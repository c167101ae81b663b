/** The whole database as one file, and back. */
@NullMarked
package formalgrader.server.backup;

import org.jspecify.annotations.NullMarked;
