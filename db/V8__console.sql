create table template (
    id         uuid primary key,
    name       text        not null,
    request    text        not null,
    lasts      text,
    created_at timestamptz not null,
    created_by text        not null
);
create unique index template_name on template (lower(name));

create table chart_layer (
    id          text primary key,
    position    bigint generated always as identity,
    name        text not null,
    kind        text not null,
    url         text not null,
    layers      text,
    attribution text
);
