package graunt.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import graunt.data.InputException;
import graunt.store.Account;
import graunt.store.AccountStore;
import graunt.store.Bytes;
import graunt.store.LoginFailures;
import graunt.store.Refusal;
import graunt.store.Viewer;
import io.quarkus.elytron.security.common.BcryptUtil;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Checks passwords, which are kept as bcrypt hashes, and throttles guessing. */
@ApplicationScoped
public class Passwords {
  public static final int SHORTEST = 10;

  /** bcrypt reads no further. */
  private static final int MOST_BYTES = 72;

  private static final int FAILURES_OF_ONE_USER_AT_ONE_ADDRESS = 10;
  private static final int FAILURES_OF_EITHER = 100;

  private final AccountStore accounts;
  private final LoginFailures failures;
  private final String salt = UUID.randomUUID().toString();
  private final Object[] locks = Stream.generate(Object::new).limit(32).toArray();

  /** Checked for an unknown user, so that the time taken does not tell who has an account. */
  private final String decoy = hash(salt);

  /** HTTP Basic sends the password with every request, and bcrypt is slow on purpose. */
  private final Cache<String, Boolean> lately =
      Caffeine.newBuilder().maximumSize(1000).expireAfterWrite(Duration.ofMinutes(5)).build();

  Passwords(AccountStore accounts, LoginFailures failures) {
    this.accounts = accounts;
    this.failures = failures;
  }

  /** The account, if the password is its own and it is not disabled. */
  public Optional<Account> check(String userName, String password, String address) {
    String id = accountId(userName);
    // One at a time for each name, or guesses sent together would all pass the throttle.
    synchronized (locks[Math.floorMod(id.hashCode(), locks.length)]) {
      throttle(failures.recent(id, address));
      boolean right = matches(password, accounts.passwordHash(id).orElse(decoy));
      Optional<Account> account = accounts.find(id).filter(found -> right && !found.disabled());
      if (account.isEmpty()) {
        failures.add(id, address);
      }
      return account;
    }
  }

  private static void throttle(LoginFailures.Count count) {
    if (count.both() >= FAILURES_OF_ONE_USER_AT_ONE_ADDRESS
        || Math.max(count.name(), count.address()) >= FAILURES_OF_EITHER) {
      throw new Refusal(
          Refusal.Reason.TOO_MANY,
          "There have been too many wrong passwords. Try again in %d minutes."
              .formatted(LoginFailures.MEMORY.toMinutes()));
    }
  }

  private boolean matches(String password, String hash) {
    String key = Bytes.sha256((salt + hash + password).getBytes(UTF_8));
    if (lately.getIfPresent(key) != null) {
      return true;
    }
    boolean right = BcryptUtil.matches(password, hash);
    if (right) {
      lately.put(key, true);
    }
    return right;
  }

  /** Makes the first account, "admin", or with {@code reset} gives it back to a locked-out user. */
  public void setUpAdmin(String password, boolean reset) {
    if (accounts.find(Viewer.ADMIN).isEmpty()) {
      accounts.add(Viewer.ADMIN, Viewer.ADMIN, hash(password), true);
    } else if (reset) {
      accounts.change(Viewer.ADMIN, true, false);
      reset(Viewer.ADMIN, hash(password));
    }
  }

  /** Replaces a password, and so signs its user out everywhere. */
  void set(String id, String hash) {
    accounts.setPassword(id, hash);
    failures.forget(id);
  }

  /** As {@link #set}, and ends the user's tokens too. */
  void reset(String id, String hash) {
    accounts.resetPassword(id, hash);
    failures.forget(id);
  }

  static String accountId(String userName) {
    return userName.strip().toLowerCase(Locale.ROOT);
  }

  private static String hash(String password) {
    return BcryptUtil.bcryptHash(password);
  }

  /** The hash of a password that a user has chosen, if it is fit for use. */
  static String hashOfNew(String password) {
    if (password.length() < SHORTEST) {
      throw new InputException(
          "password",
          "The password is too short. Choose one of at least %d characters.".formatted(SHORTEST));
    }
    int bytes = password.getBytes(UTF_8).length;
    if (bytes > MOST_BYTES) {
      throw new InputException(
          "password",
          "The password is too long: %d bytes, and the most is %d. Choose a shorter one; a letter beyond a to z takes 2 to 4 bytes."
              .formatted(bytes, MOST_BYTES));
    }
    return hash(password);
  }
}
