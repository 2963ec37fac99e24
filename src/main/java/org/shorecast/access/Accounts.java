package org.shorecast.access;

import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.Problem;
import org.shorecast.input.Input;
import org.shorecast.input.Refusal;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Changes to users. There is always an admin among them. */
@Component
class Accounts {
    static final String NAME = "[A-Za-z0-9][A-Za-z0-9._@-]{0,63}";

    private final Account.Repository accounts;
    private final Passwords passwords;
    private final SignIns signIns;
    private final Audit audit;
    private final JdbcClient sql;
    private final Clock clock;

    record Saved(Account account, boolean created) {}

    Accounts(
            Account.Repository accounts,
            Passwords passwords,
            SignIns signIns,
            Audit audit,
            JdbcClient sql,
            Clock clock) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.signIns = signIns;
        this.audit = audit;
        this.sql = sql;
        this.clock = clock;
    }

    List<Account> all() {
        return accounts.findAllByOrderByName();
    }

    Account get(String name) {
        return accounts.findById(name).orElseThrow(() -> Problem.notFound("There is no user \"" + name + "\"."));
    }

    /** A new password ends the user's sign-ins. */
    @Transactional
    Saved save(String name, Role role, @Nullable String password) {
        takeTurn();
        Account account = accounts.findById(name).orElse(null);
        if (account == null) {
            return new Saved(create(name, role, password), true);
        }
        if (role != account.role()) {
            keepAnAdminBesides(account);
            account.assign(role);
            audit.record("user.role", "user:" + name, Input.nameOf(role));
        }
        if (password != null) {
            account.changePassword(passwords.hash(password));
            signIns.endAll(name);
            audit.record("user.password", "user:" + name, null);
        }
        return new Saved(account, false);
    }

    @Transactional
    boolean createFirst(String name, String password) {
        takeTurn();
        if (accounts.count() > 0) {
            return false;
        }
        create(name, Role.ADMIN, password);
        return true;
    }

    @Transactional
    void changePassword(String name, String password) {
        takeTurn();
        save(name, get(name).role(), password);
    }

    @Transactional
    void delete(String name) {
        takeTurn();
        Account account = get(name);
        keepAnAdminBesides(account);
        signIns.endAll(name);
        accounts.delete(account);
        audit.record("user.delete", "user:" + name, null);
    }

    private Account create(String name, Role role, @Nullable String password) {
        if (password == null) {
            throw new Refusal("/password", "is required for a new user");
        }
        audit.record("user.create", "user:" + name, Input.nameOf(role));
        return accounts.save(new Account(name, role, passwords.hash(password), clock.instant()));
    }

    private void keepAnAdminBesides(Account account) {
        if (account.role() == Role.ADMIN && accounts.countByRole(Role.ADMIN) == 1) {
            throw Problem.conflict("\"" + account.name() + "\" is the last admin. Make another user an admin first.");
        }
    }

    /** Two admins who remove each other at the same moment must not both succeed. */
    private void takeTurn() {
        sql.sql("lock table account in share row exclusive mode").update();
    }
}
