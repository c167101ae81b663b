/** Who is in a course, and the files that say so. */
@NullMarked
package formalgrader.server.roster;

import org.jspecify.annotations.NullMarked;
