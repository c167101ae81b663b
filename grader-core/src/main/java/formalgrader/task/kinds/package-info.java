/** The register of task kinds. */
@NullMarked
package formalgrader.task.kinds;

import org.jspecify.annotations.NullMarked;
