/** Reaching PostgreSQL, embedded or outside. */
@NullMarked
package formalgrader.server.database;

import org.jspecify.annotations.NullMarked;
