/** The catalogue of everything the core says, and the stable codes it says it under. */
@NullMarked
package formalgrader.message;

import org.jspecify.annotations.NullMarked;
