package graunt.store;

import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Users and the hashes of their passwords. */
@ApplicationScoped
@Transactional
public class AccountStore {
  public Optional<Account> find(String id) {
    return row(id).map(AccountRow::account);
  }

  public Optional<String> passwordHash(String id) {
    return row(id).map(row -> row.passwordHash);
  }

  public boolean any() {
    // In SQL, since Hibernate is slow to parse its first query, and this is at start-up.
    return !AccountRow.getEntityManager()
        .createNativeQuery("select 1 from account limit 1")
        .getResultList()
        .isEmpty();
  }

  public List<Account> list() {
    return AccountRow.<AccountRow>listAll(Sort.by("name")).stream()
        .map(AccountRow::account)
        .toList();
  }

  public Account add(String id, String name, @Nullable String passwordHash, boolean admin) {
    if (row(id).isPresent()) {
      throw new Refusal(
          Refusal.Reason.CONFLICT, "There is already a user \"" + id + "\". Choose another name.");
    }
    AccountRow row = new AccountRow();
    row.id = id;
    row.name = displayName(name, id);
    row.passwordHash = passwordHash;
    row.administrator = admin;
    row.persist();
    return row.account();
  }

  /** Adds an identity provider's user, or brings their name and role up to date. */
  public Account provide(String id, String name, boolean admin) {
    if (row(id).isEmpty()) {
      return add(id, name, null, admin);
    }
    AccountRow row = existing(id);
    row.name = displayName(name, id);
    row.administrator = admin;
    return row.account();
  }

  public Account change(String id, boolean admin, boolean disabled) {
    AccountRow row = existing(id);
    row.administrator = admin;
    row.disabled = disabled;
    if (disabled) {
      CredentialRow.delete("accountId", id);
    }
    return row.account();
  }

  /** Also signs the user out everywhere. */
  public void setPassword(String id, String passwordHash) {
    existing(id).passwordHash = passwordHash;
    CredentialRow.delete("accountId = ?1 and kind = ?2", id, Credential.Kind.SESSION);
  }

  /** Replaces a password that is lost or known to others, and ends all that it gave access to. */
  public void resetPassword(String id, String passwordHash) {
    existing(id).passwordHash = passwordHash;
    CredentialRow.delete("accountId", id);
  }

  private static String displayName(String name, String fallback) {
    String line = Texts.atMost(Details.LINE_LENGTH, "name", Texts.line(name));
    return line.isEmpty() ? fallback : line;
  }

  private static AccountRow existing(String id) {
    return row(id).orElseThrow(() -> Refusal.notFound("user"));
  }

  private static Optional<AccountRow> row(String id) {
    return id.equals(Texts.line(id)) ? AccountRow.findByIdOptional(id) : Optional.empty();
  }
}
