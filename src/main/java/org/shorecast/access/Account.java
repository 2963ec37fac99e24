package org.shorecast.access;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;

/** A local user. SQL only locks the table, and joins it to the sign-ins. */
@Entity
class Account {
    @Id
    private String name;

    @Enumerated(EnumType.STRING)
    private Role role;

    private String passwordHash;
    private Instant createdAt;

    interface Repository extends JpaRepository<Account, String> {
        List<Account> findAllByOrderByName();

        long countByRole(Role role);
    }

    protected Account() {}

    Account(String name, Role role, String passwordHash, Instant createdAt) {
        this.name = name;
        this.role = role;
        this.passwordHash = passwordHash;
        this.createdAt = createdAt;
    }

    String name() {
        return name;
    }

    Role role() {
        return role;
    }

    String passwordHash() {
        return passwordHash;
    }

    Instant createdAt() {
        return createdAt;
    }

    void assign(Role newRole) {
        role = newRole;
    }

    void changePassword(String newHash) {
        passwordHash = newHash;
    }
}
