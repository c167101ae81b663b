/** Generated problems that count for nothing. Nothing of them is stored. */
@NullMarked
package formalgrader.server.practice;

import org.jspecify.annotations.NullMarked;
