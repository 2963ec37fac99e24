-- Binary and safety messages from others. Only the newest are kept; they are decoded when read.
create table received (
    id          bigint generated always as identity primary key,
    at          timestamptz not null,
    station_id  text        not null,
    simulated   boolean     not null,
    channel     text,
    source      integer     not null,
    -- The catalogue's name for it when it was heard, to filter by.
    type        text,
    -- Addressed to one of our stations, or a report that we may have asked for. These are counted apart, so that
    -- a flood of broadcasts cannot push a ship's answer out.
    for_us      boolean     not null,
    message     bytea       not null,
    bits        integer     not null
);
create index received_by_source on received (source, id);
create index received_by_concern on received (for_us, id);

alter table transmission add column heard_by text[] not null default '{}';

-- How instances tell each other of the vessels that they hear. Only the latest changed are kept.
create unlogged table vessel (
    mmsi      integer not null,
    simulated boolean not null,
    change    bigint  not null unique,
    body      text    not null,
    primary key (mmsi, simulated)
);
create sequence vessel_change;
