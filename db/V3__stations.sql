create table station (
    id                  text primary key,
    name                text    not null,
    mmsi                integer not null,
    link                text    not null,
    dialect             text    not null,
    slots_per_minute    integer not null,
    max_slots           integer not null,
    allow_draft_layouts boolean not null default false,
    lat                 double precision,
    lon                 double precision,
    talker              text    not null default 'AI',
    expect_ack          boolean not null default true,
    broadcast_ack_ms    bigint  not null default 10000,
    addressed_ack_ms    bigint  not null default 45000,
    linkage_from        integer not null default 1,
    linkage_to          integer not null default 1023,
    uid                 text,
    require_approval    boolean not null default false,
    instances           text[]  not null default '{}',
    silenced_by         text
);

create table reserved_slots (
    station_id text    not null references station on delete cascade,
    ordinal    integer not null,
    channel    text    not null,
    slot       integer not null,
    count      integer not null,
    primary key (station_id, ordinal)
);

-- No country has the digits 999, so practice never uses up the linkage IDs of a real station.
insert into station (id, name, mmsi, link, dialect, slots_per_minute, max_slots, lat, lon)
values ('training', 'Training (simulated)', 9990001, 'simulator:', 'BBM', 20, 3, 36.95, -76.33);
