package formalgrader.server.course;

import formalgrader.exercise.Exercise;

/** A stored exercise version, read. {@code text} is its file. */
public record Version(long id, int number, String text, Exercise exercise) {}
