package org.shorecast.access;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.shorecast.api.Body;
import org.shorecast.api.Problem;
import org.shorecast.input.Input;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

/** The console's sign-in. */
@RestController
@RequestMapping("/api/v1/session")
class SessionController {
    private final Passwords passwords;
    private final SignIns signIns;
    private final Accounts accounts;
    private final Audit audit;

    record Session(String name, Role role) {}

    record SignInRequest(String username, String password) {}

    record PasswordChange(String currentPassword, String password) {}

    SessionController(Passwords passwords, SignIns signIns, Accounts accounts, Audit audit) {
        this.passwords = passwords;
        this.signIns = signIns;
        this.accounts = accounts;
        this.audit = audit;
    }

    @PostMapping
    @Body(SignInRequest.class)
    Session signIn(@RequestBody JsonNode json, HttpServletRequest request, HttpServletResponse response) {
        Input body = Input.of(json);
        String username = body.get("username").required().text(1000);
        String password = body.get("password").required().text(1000);
        body.rejectUnknown();
        String name = body.findings().sound(username).strip();
        Role role = passwords
                .check(name, body.findings().sound(password), request.getRemoteAddr())
                .orElseThrow(() -> Credentials.unauthorized(Credentials.WRONG_PASSWORD, request));
        audit.recordAs(name, "user.sign-in", "user:" + name, "from " + request.getRemoteAddr());
        startSignIn(name, request, response);
        return new Session(name, role);
    }

    @GetMapping
    Session getSession() {
        Identity caller = Caller.identity().orElseThrow();
        return new Session(caller.name(), caller.role());
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void signOut(HttpServletRequest request, HttpServletResponse response) {
        Credentials.sessionToken(request).ifPresent(signIns::end);
        response.addHeader(
                HttpHeaders.SET_COOKIE,
                SignIns.cookie("", request).maxAge(0).build().toString());
    }

    /** Signs the user out everywhere but here. */
    @PutMapping("/password")
    @Body(PasswordChange.class)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void changePassword(@RequestBody JsonNode json, HttpServletRequest request, HttpServletResponse response) {
        Identity caller = Caller.identity().orElseThrow();
        if (!caller.name().matches(Accounts.NAME)) {
            throw Problem.conflict("Shorecast keeps no password for an API key or a single sign-on.");
        }
        Input body = Input.of(json);
        Input current = body.get("currentPassword").required();
        String claimed = current.text(1000);
        String password = Passwords.readNew(body.get("password").required());
        body.rejectUnknown();
        if (claimed != null
                && passwords
                        .check(caller.name(), claimed, request.getRemoteAddr())
                        .isEmpty()) {
            current.fault("is not your present password");
        }
        accounts.changePassword(caller.name(), body.findings().sound(password));
        if (caller.proof() == Identity.Proof.COOKIE) {
            startSignIn(caller.name(), request, response);
        }
    }

    private void startSignIn(String name, HttpServletRequest request, HttpServletResponse response) {
        response.addHeader(
                HttpHeaders.SET_COOKIE,
                SignIns.cookie(signIns.start(name), request).build().toString());
    }
}
