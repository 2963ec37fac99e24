create table account (
    name          text primary key,
    role          text        not null,
    password_hash text        not null,
    created_at    timestamptz not null
);

-- A browser's sign-in. Like a key, its token is stored as a SHA-256 hash.
create table sign_in (
    token_hash text primary key,
    -- Either a user, or the name and role of a guest whom the OpenID Connect provider vouched for.
    account    text references account on delete cascade,
    guest      text,
    guest_role text,
    started_at timestamptz not null,
    used_at    timestamptz not null
);

create table api_key (
    id           uuid primary key,
    name         text        not null,
    role         text        not null,
    key_hash     text        not null unique,
    created_at   timestamptz not null,
    created_by   text        not null,
    last_used_at timestamptz
);

create table audit (
    id      bigint generated always as identity primary key,
    at      timestamptz not null,
    actor   text        not null,
    action  text        not null,
    subject text        not null,
    detail  text
);
create index audit_by_subject on audit (subject, id);
