package formalgrader.server.dashboard.roster;

import formalgrader.api.AccountApi;
import formalgrader.api.AccountApi.Delivery;
import java.util.List;

/** How far a course's invitations have come. */
public record MailingView(boolean offered, AccountApi.Mailing mailing) {
  static final MailingView NONE = new MailingView(false, new AccountApi.Mailing(List.of()));

  public boolean begun() {
    return !mailing.invitations().isEmpty();
  }

  public boolean running() {
    return mailing.untried() > 0;
  }

  public int sent() {
    return mailing.in(Delivery.SENT).size();
  }

  public int waiting() {
    return mailing.in(Delivery.WAITING).size();
  }

  public List<AccountApi.Invitation> failed() {
    return mailing.in(Delivery.FAILED);
  }

  public List<String> delays() {
    return mailing.delays();
  }
}
