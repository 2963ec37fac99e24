-- What is known of an uploaded chart. The file itself lies in the data folder of each instance that was given it.
create table chart_file (
    id          text primary key,
    name        text             not null,
    attribution text,
    format      text             not null,
    bytes       bigint           not null,
    sha256      text             not null,
    min_zoom    integer          not null,
    max_zoom    integer          not null,
    west        double precision not null,
    south       double precision not null,
    east        double precision not null,
    north       double precision not null,
    uploaded_at timestamptz      not null,
    uploaded_by text             not null
);

create table chart_overlay (
    id          text primary key,
    name        text        not null,
    -- JSON: the named shapes, and how many there are.
    places      text        not null,
    place_count integer     not null,
    uploaded_at timestamptz not null,
    uploaded_by text        not null
);
