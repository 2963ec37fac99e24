-- Set only for a recurring message: the end of the occurrence that starts_at begins. ends_at is that of the last.
alter table message add occurrence_ends_at timestamptz;
