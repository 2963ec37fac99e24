-- No foreign keys: the record of what was sent outlives stations and sites.
create table transmission (
    id           bigint generated always as identity primary key,
    station_id   text        not null,
    simulated    boolean     not null,
    -- From a message ...
    message_id   uuid,
    revision     integer,
    family_id    uuid,
    airing_id    bigint,
    generation   integer,
    -- ... or from a site.
    site_id      text,
    broadcast    text,
    part         integer     not null,
    cancellation boolean     not null,
    destination  integer,
    channel      text        not null,
    slots        integer     not null,
    -- The whole AIS message, and the ID by which the station's answer names it.
    message      bytea       not null,
    request_id   integer     not null,
    sentences    text[]      not null,
    at           timestamptz not null,
    outcome      text        not null,
    outcome_at   timestamptz not null,
    detail       text,
    -- Set while the station's answer is awaited.
    deadline     timestamptz,
    -- What it takes from the slot budget, retries included, and the latest that it can have been on the air.
    charged      integer     not null,
    charged_at   timestamptz not null
);
create index transmission_by_station on transmission (station_id, id);
create index transmission_by_charge on transmission (station_id, charged_at);
create index transmission_by_message on transmission (message_id, id) where message_id is not null;
create index transmission_by_site on transmission (site_id, id) where site_id is not null;
create index transmission_awaited on transmission (station_id) where deadline is not null;
