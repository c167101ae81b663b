/** The append-only record of who changed what. */
@NullMarked
package formalgrader.server.audit;

import org.jspecify.annotations.NullMarked;
