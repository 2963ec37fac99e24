alter table station
    add accepts_vdm     boolean not null default false,
    add tag_source      text,
    add tag_destination text,
    add tag_group       boolean not null default false,
    add login_user      text,
    -- The password and the key are in the clear, as connecting needs them.
    add login_password  text,
    add login_hashed    boolean not null default false,
    add tls_trust       text,
    add tls_certificate text,
    add tls_key         text,
    add zone_texts_per_hour integer not null default 60;
update station set accepts_vdm = true where id = 'training' and link like 'simulator:%';

-- The MMSIs that the authority has assigned for marks.
create table aid_mmsi (
    mmsi integer primary key
);

-- The place that each MMSI marks, or marked last. Practice is kept apart, so that it never uses up a real one.
create table aid_mmsi_use (
    mmsi        integer          not null,
    simulated   boolean          not null,
    message_id  uuid             not null references message,
    lat         double precision not null,
    lon         double precision not null,
    -- Null while the message holds it.
    rests_until timestamptz,
    primary key (mmsi, simulated)
);
create index aid_mmsi_use_by_message on aid_mmsi_use (message_id);

-- Finds our own Message 21 by its fixed fields after the repeat indicator, which a repeater changes.
create index transmission_of_mark on transmission (substring(message from 2 for 33), at) where get_byte(message, 0) >> 2 = 21;

create table mark_set (
    id       text primary key,
    name     text   not null,
    stations text[] not null,
    -- JSON: the contents.
    marks    text   not null,
    -- Those that it was last switched on as, in the order of its marks.
    messages uuid[] not null
);

-- The last Message 21 of each aid that others send.
create table heard_mark (
    mmsi       integer     not null,
    simulated  boolean     not null,
    station_id text        not null,
    at         timestamptz not null,
    message    bytea       not null,
    primary key (mmsi, simulated)
);
