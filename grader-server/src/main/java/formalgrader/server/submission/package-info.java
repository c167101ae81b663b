/** Taking sheets in, storing them, and showing their marks. */
@NullMarked
package formalgrader.server.submission;

import org.jspecify.annotations.NullMarked;
