-- Unlogged: after a crash of the server, or in a restored copy, nobody is a member and everybody joins afresh.
create unlogged table member (
    -- New at every joining, which makes it the fencing token.
    token      uuid primary key,
    name       text        not null,
    -- The application_name of its connections.
    client     text        not null,
    -- By the database's clock, the only one that all members share.
    expires_at timestamptz not null
);

create unlogged table lease (
    kind   text not null,
    id     text not null,
    holder uuid not null references member on delete cascade,
    primary key (kind, id)
);

-- What a holder knows only in memory, for the other members to show.
create unlogged table lease_note (
    kind  text not null,
    id    text not null,
    topic text not null,
    body  text not null,
    primary key (kind, id, topic),
    foreign key (kind, id) references lease on delete cascade
);
