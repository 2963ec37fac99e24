-- Set only for a recurring message: the end of the occurrence that starts_at begins. ends_at is that of the last.
alter table message add occurrence_ends_at timestamptz;
-- The addressed ship's name as it was heard when the message was written. The list of vessels forgets her within hours.
alter table message add destination_name text;
