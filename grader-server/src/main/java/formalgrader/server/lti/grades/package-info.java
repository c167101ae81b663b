/** The outbox of grades. */
@NullMarked
package formalgrader.server.lti.grades;

import org.jspecify.annotations.NullMarked;
