/** What a whole class got wrong in one exercise. */
@NullMarked
package formalgrader.server.insight;

import org.jspecify.annotations.NullMarked;
