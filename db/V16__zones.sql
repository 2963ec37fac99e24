create table zone (
    id         text primary key,
    name       text   not null,
    stations   text[] not null,
    -- The zone as the API shows it, in JSON.
    definition text   not null
);

-- An event outlives its zone, so it keeps the zone's name and text.
create table zone_event (
    id           bigint generated always as identity primary key,
    zone         text             not null,
    zone_name    text             not null,
    mmsi         integer          not null,
    ship         text,
    simulated    boolean          not null,
    at           timestamptz      not null,
    lat          double precision not null,
    lon          double precision not null,
    speed_kn     double precision not null,
    course_deg   double precision,
    inside       boolean          not null,
    text         text             not null,
    status       text             not null,
    detail       text,
    changed_at   timestamptz      not null,
    -- The zone's stations that hear her, the best first, and when she last met the zone's conditions.
    heard_by     text[]           not null,
    last_seen_at timestamptz      not null,
    station      text,
    message      uuid references message on delete set null,
    decided_by   text,
    -- From when the zone's "again" counts. Null if she was not told and nobody dismissed the event.
    acted_at     timestamptz,
    -- After an event that came to nothing: before this time there is no other for the ship in this zone.
    retry_at     timestamptz
);
create index zone_event_ship on zone_event (zone, mmsi, id);
create index zone_event_status on zone_event (status, changed_at);
create index zone_event_acted on zone_event (acted_at);
create index zone_event_message on zone_event (message);

create function zone_event_changed() returns trigger language plpgsql as $$
begin
    if tg_op = 'INSERT' or new.status <> old.status then
        perform tell_webhooks('zone', replace(lower(new.status), '_', '-'), jsonb_strip_nulls(jsonb_build_object(
            'id', new.id, 'zone', new.zone, 'zoneName', new.zone_name, 'mmsi', lpad(new.mmsi::text, 9, '0'),
            'ship', new.ship, 'simulated', new.simulated,
            'at', to_char(new.at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'),
            'position', jsonb_build_object('lat', new.lat, 'lon', new.lon),
            'speedKn', new.speed_kn, 'courseDeg', new.course_deg, 'inside', new.inside, 'text', new.text,
            'status', replace(lower(new.status), '_', '-'), 'detail', new.detail, 'station', new.station,
            'message', new.message)));
    end if;
    return null;
end $$;
create trigger zone_event_changed after insert or update on zone_event
    for each row execute function zone_event_changed();
