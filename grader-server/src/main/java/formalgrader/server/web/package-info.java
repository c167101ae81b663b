/** What every feature of the server shares: settings, refusals, JSON and the clock. */
@NullMarked
package formalgrader.server.web;

import org.jspecify.annotations.NullMarked;
