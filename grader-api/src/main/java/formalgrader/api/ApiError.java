package formalgrader.api;

import formalgrader.message.Diagnostic;
import java.util.List;

/** Why a request was not carried out. {@code code} is stable; the message is for people. */
public record ApiError(String code, String message, List<Diagnostic> diagnostics) {}
