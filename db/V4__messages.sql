create table message (
    id              uuid primary key,
    seq             bigint generated always as identity unique,
    -- A linked text follows the life of this message.
    parent_id       uuid references message,
    state           text             not null,
    revision        integer          not null,
    -- The body as the author sent it. The columns below it are derived from it.
    request         text             not null,
    type            text             not null,
    title           text             not null,
    edition         text             not null,
    stations        text[]           not null,
    simulated       boolean          not null,
    destination     integer,
    every_ms        bigint           not null,
    linkage_id      integer,
    parts           text             not null,
    as_received     text             not null,
    max_error_m     double precision not null,
    warnings        text[]           not null,
    issued_at       timestamptz      not null,
    starts_at       timestamptz      not null,
    ends_at         timestamptz,
    reissue_at      timestamptz,
    -- When the passing of time next changes something.
    review_at       timestamptz,
    created_at      timestamptz      not null,
    created_by      text             not null,
    updated_at      timestamptz      not null,
    updated_by      text             not null
);
create index message_by_review on message (review_at) where review_at is not null;
create index message_by_state on message (state, seq);
create index message_by_parent on message (parent_id) where parent_id is not null;

create table revision (
    id         bigint generated always as identity primary key,
    message_id uuid        not null references message on delete cascade,
    number     integer     not null,
    at         timestamptz not null,
    author     text        not null,
    request    text        not null,
    unique (message_id, number)
);

create table idempotency_key (
    caller     text not null,
    key        text not null,
    message_id uuid not null references message on delete cascade,
    primary key (caller, key)
);
create index idempotency_key_by_message on idempotency_key (message_id);

-- The primary key is what keeps an ID from having two holders in one pool.
create table linkage_id (
    pool        integer not null,
    id          integer not null check (id between 1 and 1023),
    message_id  uuid references message,
    part_group  integer,
    rests_until timestamptz,
    released_at timestamptz,
    primary key (pool, id),
    unique (message_id, part_group, pool)
);

-- One part of a message, or its cancellation, on one station.
create table airing (
    id            bigint generated always as identity primary key,
    message_id    uuid    not null references message,
    family_id     uuid    not null references message,
    station_id    text    not null references station,
    destination   integer,
    part_group    integer not null,
    place         integer not null,
    cancelling    boolean not null,
    generation    integer not null,

    revision      integer not null,
    part          integer not null,
    pool          integer not null,
    linkage_id    integer,
    carrier       text    not null,
    payload       bytea   not null,
    cancellation  bytea,
    distress      boolean not null,
    met_hydro     boolean not null,
    draft_layout  boolean not null,
    follower      boolean not null,
    repeats       boolean not null,
    every_ms      bigint  not null,
    ends_at       timestamptz,

    opens_at      timestamptz not null,
    closes_at     timestamptz,
    due_at        timestamptz,
    delivery      text    not null,
    called        boolean not null,
    doubtful      boolean not null,
    sent          integer not null,
    refusals      integer not null,
    last_at       timestamptz,
    last_channel  text,
    repeat_until  timestamptz,

    copies        bigint  not null,
    open_ended    boolean not null,
    latest_end    timestamptz
);
create index airing_by_station on airing (station_id);
create index airing_by_message on airing (message_id);
create index airing_by_family on airing (family_id);

create table approval (
    id         uuid primary key,
    message_id uuid        not null unique references message on delete cascade,
    request    text        not null,
    author     text        not null,
    at         timestamptz not null
);
