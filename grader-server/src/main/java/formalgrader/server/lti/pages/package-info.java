/** What browsers see of LTI. */
@NullMarked
package formalgrader.server.lti.pages;

import org.jspecify.annotations.NullMarked;
