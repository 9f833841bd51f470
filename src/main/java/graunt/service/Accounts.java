package graunt.service;

import graunt.data.InputException;
import graunt.store.Account;
import graunt.store.AccountStore;
import graunt.store.Credential;
import graunt.store.CredentialStore;
import graunt.store.Refusal;
import graunt.store.Viewer;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.regex.Pattern;

/** The visitor's own account and tokens and, for an administrator, everybody's accounts. */
@ApplicationScoped
public class Accounts {
  private static final Pattern USER_NAME = Pattern.compile("[a-z0-9][a-z0-9._@+-]{0,99}");

  private final AccountStore store;
  private final CredentialStore credentials;
  private final Passwords passwords;
  private final Visitor visitor;

  Accounts(AccountStore store, CredentialStore credentials, Passwords passwords, Visitor visitor) {
    this.store = store;
    this.credentials = credentials;
    this.passwords = passwords;
    this.visitor = visitor;
  }

  public Account own() {
    Viewer viewer = Access.signedIn(visitor.viewer());
    if (viewer.local()) {
      throw new Refusal(
          Refusal.Reason.NOT_FOUND,
          "This Graunt has no accounts. Start it with GRAUNT_AUTH=accounts or oidc to have them.");
    }
    return store.find(viewer.id()).orElseThrow(() -> Refusal.notFound("user"));
  }

  public void changePassword(String current, String replacement, String address) {
    Account account = withPassword(own());
    String hash = Passwords.hashOfNew(replacement);
    if (passwords.check(account.id(), current, address).isEmpty()) {
      throw new InputException("current", "That is not your present password. Type it again.");
    }
    passwords.set(account.id(), hash);
  }

  public List<Credential> tokens() {
    return credentials.tokens(own().id());
  }

  public Credential.Issued addToken(String label) {
    return credentials.issue(own().id(), Credential.Kind.TOKEN, label.isBlank() ? "Token" : label);
  }

  public void revokeToken(String id) {
    credentials.revoke(own().id(), id);
  }

  /** Those who can sign in the way that the administrator did. */
  public List<Account> users() {
    Account admin = admin();
    return store.list().stream().filter(user -> user.provided() == admin.provided()).toList();
  }

  public Account user(String id) {
    admin();
    return store.find(id).orElseThrow(() -> Refusal.notFound("user"));
  }

  public Account addUser(String userName, String name, String password, boolean admin) {
    withPassword(admin());
    String id = Passwords.accountId(userName);
    if (!USER_NAME.matcher(id).matches()) {
      throw new InputException(
          "username",
          "That cannot be a user name. Use up to 100 letters, digits and . _ @ + -, starting with a letter or a digit.");
    }
    return store.add(id, name, Passwords.hashOfNew(password), admin);
  }

  /**
   * Disabling a user ends their sessions and tokens, and keeps their items.
   *
   * @param password a new one, which ends their sessions and tokens, or "" to keep theirs
   */
  public Account changeUser(String id, boolean admin, boolean disabled, String password) {
    Account user = user(id);
    if (user.id().equals(own().id()) && (!admin || disabled)) {
      throw new Refusal(
          Refusal.Reason.CONFLICT,
          "You cannot disable or demote yourself. Ask another administrator.");
    }
    if (admin != user.admin() || !password.isEmpty()) {
      withPassword(user);
    }
    if (!password.isEmpty()) {
      passwords.reset(id, Passwords.hashOfNew(password));
    }
    return store.change(id, admin, disabled);
  }

  private Account admin() {
    Account account = own();
    if (!account.admin()) {
      throw new Refusal(Refusal.Reason.FORBIDDEN, "This is for administrators. Ask one of them.");
    }
    return account;
  }

  private static Account withPassword(Account account) {
    if (account.provided()) {
      throw new Refusal(
          Refusal.Reason.CONFLICT,
          "Your identity provider keeps the users, their passwords and their roles. Change them there.");
    }
    return account;
  }
}
