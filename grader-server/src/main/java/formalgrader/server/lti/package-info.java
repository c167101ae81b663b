/** LTI 1.3 Advantage: connects courses to learning platforms, and keeps both sides in step. */
@NullMarked
package formalgrader.server.lti;

import org.jspecify.annotations.NullMarked;
