/** Derivations, parses, trees and ambiguity. Any valid answer is right. */
@NullMarked
package formalgrader.task.derivation;

import org.jspecify.annotations.NullMarked;
