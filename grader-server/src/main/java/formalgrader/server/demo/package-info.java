/** Made-up students for the sample course. */
@NullMarked
package formalgrader.server.demo;

import org.jspecify.annotations.NullMarked;
