package org.shorecast.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.Body;
import org.shorecast.api.Page;
import org.shorecast.input.Input;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping("/api/v1/users")
class UserController {
    private final Accounts accounts;

    record User(String name, Role role, Instant createdAt) {
        static User of(Account account) {
            return new User(account.name(), account.role(), account.createdAt());
        }
    }

    record UserRequest(Role role, @Nullable String password) {}

    UserController(Accounts accounts) {
        this.accounts = accounts;
    }

    @GetMapping
    Page<User> listUsers() {
        return Page.of(accounts.all()).map(User::of);
    }

    @GetMapping("/{name}")
    User getUser(@PathVariable String name) {
        return User.of(accounts.get(name));
    }

    @PutMapping("/{name}")
    @Body(UserRequest.class)
    ResponseEntity<User> putUser(@PathVariable String name, @RequestBody JsonNode json) {
        Input body = Input.of(json);
        if (!name.matches(Accounts.NAME) || name.equalsIgnoreCase(Caller.SYSTEM)) {
            body.fault(
                    "a user's name is up to 64 letters, digits and . _ @ -, starts with a letter or digit, and is not \"system\"");
        }
        Role role = body.get("role").required().choice(Role.class);
        String password = Passwords.readNew(body.get("password"));
        body.rejectUnknown();
        Accounts.Saved saved = accounts.save(name, body.findings().sound(role), password);
        return ResponseEntity.status(saved.created() ? HttpStatus.CREATED : HttpStatus.OK)
                .body(User.of(saved.account()));
    }

    @DeleteMapping("/{name}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteUser(@PathVariable String name) {
        accounts.delete(name);
    }
}
