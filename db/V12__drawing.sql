alter table station
    add drawing  text             not null default 'STANDARD',
    add range_nm double precision not null default 40;

-- As it was when the revision was written, so that a reissue draws it alike whatever its stations say by then.
alter table message add drawing text not null default 'STANDARD';
