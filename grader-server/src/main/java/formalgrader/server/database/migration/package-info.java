/** Migrations that are not plain SQL. */
@NullMarked
package formalgrader.server.database.migration;

import org.jspecify.annotations.NullMarked;
