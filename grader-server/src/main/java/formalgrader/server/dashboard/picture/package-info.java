/** Graphs and trees, laid out for SVG. */
@NullMarked
package formalgrader.server.dashboard.picture;

import org.jspecify.annotations.NullMarked;
