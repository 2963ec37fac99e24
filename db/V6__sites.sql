create table site (
    id       text primary key,
    -- JSON: the settings, and the newest reading of each field from each source.
    settings text not null,
    latest   text not null,
    -- JSON: when the last few readings arrived that did not wait for the interval.
    news     text not null,
    -- When it last began to have something to say.
    awake_since timestamptz not null
);

create table reading (
    site_id     text        not null references site on delete cascade,
    predicted   boolean     not null,
    observed_at timestamptz not null,
    field       text        not null,
    source      text        not null,
    -- JSON: a number or a code. A water level is as measured, on its own datum.
    value       text        not null,
    datum       text,
    gauge       text,
    withheld    text,
    received_at timestamptz not null,
    primary key (site_id, predicted, observed_at, field, source)
);
create index reading_by_age on reading (received_at);
