create table alarm (
    id              bigint generated always as identity primary key,
    kind            text        not null,
    subject         text        not null,
    text            text        not null,
    raised_at       timestamptz not null,
    cleared_at      timestamptz,
    acknowledged_by text,
    acknowledged_at timestamptz
);
create unique index alarm_active on alarm (subject, kind) where cleared_at is null;
