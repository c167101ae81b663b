/** Who may do what. The API and the pages both ask here, and nowhere else. */
@NullMarked
package formalgrader.server.access;

import org.jspecify.annotations.NullMarked;
