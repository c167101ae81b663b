package formalgrader.message;

/** A usual way to go wrong. Ids are stable: stored reports hold them. */
public enum Mistake {
  ALTERNATIVES_START_ALIKE,
  CONFLICT_HIDDEN,
  END_MARKER_MISSING,
  EPSILON_AS_LOOKAHEAD,
  EPSILON_IN_FIRST,
  EPSILON_IN_FOLLOW,
  EPSILON_INHERITED,
  EPSILON_MISSING,
  EPSILON_RULE_NOT_UNDER_FOLLOW,
  EPSILON_RULE_REMAINS,
  FOLLOW_CONFLICT,
  FOLLOW_FOR_NON_NULLABLE,
  FOLLOW_IN_FIRST,
  FOLLOW_INHERITED_BACKWARDS,
  FOLLOW_NOT_INHERITED,
  FOLLOW_OVER_INHERITED,
  INDIRECT_NULLABLE_MISSED,
  LEFT_RECURSION_REMAINS,
  LOST_EPSILON_RULE,
  LOST_LOOP,
  NULLABLE_ALTERNATIVE_MISSED,
  ONE_PASS_ONLY,
  SHORT_WORDS_MISSING,
  STOPPED_AT_NULLABLE,
  USELESS_RULE_REMAINS,
  WENT_PAST_NON_NULLABLE,
  WRONG_ORDER;

  public String id() {
    return Catalogue.idOf(this);
  }

  /** What went wrong, in words that give away no value. */
  public String hint() {
    return Catalogue.fill("mistake." + id());
  }
}
