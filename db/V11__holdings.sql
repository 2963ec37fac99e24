-- What ships hold takes the place of a count of attempts. A row of airing is a TimetableEntry.

-- When a message first goes out. A text carries no time on the air, and now waits for its start.
alter table message
    add opens_at       timestamptz,
    -- JSON: how far it had got on each station when it ended there.
    add final_delivery text;
update message m set opens_at = case
    when type in ('text', 'safety-text', 'itu-text') and starts_at > issued_at
         and not exists (select from message parent where parent.id = m.parent_id and parent.starts_at >= m.starts_at)
    then starts_at else starts_at - interval '24 hours' end;
alter table message alter opens_at set not null;

alter table airing
    add urgent     boolean not null default false,
    add simulated  boolean not null default false,
    -- False on a simulated station of a message that also has a real one.
    add counted    boolean not null default true,
    add spent      boolean not null default false,
    add owed_since timestamptz,
    -- JSON: what may have left the station, and what is proven.
    add holding    text;

update airing a set
    simulated = s.link like 'simulator:%',
    counted = s.link not like 'simulator:%' or m.simulated,
    opens_at = case when a.cancelling then a.opens_at else m.opens_at end,
    spent = a.delivery = 'UNCONFIRMED'
from station s, message m where s.id = a.station_id and m.id = a.message_id;

-- A duration holds 262,142 minutes, so ships were given an earlier end than the author's. The message is reissued 150 days
-- after the start that was sent. For an earlier revision only a bound is known: it started within a day of being replaced.
update airing a set
    ends_at = case when m.reissue_at is not null and a.ends_at = m.ends_at
                   then m.reissue_at - interval '3600 hours' + interval '262142 minutes' else a.ends_at end,
    latest_end = case when m.reissue_at is not null and a.latest_end = m.ends_at
                      then m.reissue_at - interval '3600 hours' + interval '262142 minutes'
                      when a.latest_end is not null
                      then least(a.latest_end,
                                 greatest(m.updated_at, a.last_at) + interval '24 hours' + interval '262142 minutes') end
from message m where m.id = a.message_id;
update airing set closes_at = least(closes_at, latest_end + case when sent < 3 then interval '1 hour' else interval '0' end)
where cancelling and not open_ended and latest_end is not null;
update linkage_id set rests_until = released_at + interval '185 days'
where message_id is null and rests_until > released_at + interval '185 days';

-- A real ship's message that only a simulator answered is owed again. One without an end that is older than a day is not
-- sent unasked after so long: it becomes unconfirmed, and so an alarm.
update airing a set
    delivery = 'PENDING',
    spent = m.ends_at is null and m.updated_at < now() - interval '1 day' and not a.cancelling,
    due_at = case when a.cancelling then m.updated_at
                  when a.follower or (m.ends_at is null and m.updated_at < now() - interval '1 day') then null
                  else m.updated_at end,
    sent = 0
from message m
where m.id = a.message_id and a.delivery = 'DELIVERED' and not a.simulated
and exists (select from airing twin where twin.message_id = a.message_id and twin.simulated)
and not exists (select from transmission t
                where t.message_id = a.message_id and t.revision = a.revision and t.part = a.part
                and t.cancellation = a.cancelling and t.outcome = 'ACKNOWLEDGED' and not t.simulated);

create function pg_temp.iso(at timestamptz) returns text language sql
return to_char(at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"');

with evidence as (
    select a.id, m.updated_at,
           case when a.destination is not null and a.delivery = 'DELIVERED' then coalesce(a.last_at, m.updated_at)
                when a.destination is null then (
                    select t.outcome_at from transmission t
                    where t.message_id = a.message_id and t.airing_id = a.id and t.generation = a.generation
                    and t.outcome = 'TRANSMITTED' order by t.id desc limit 1) end as proven_at,
           not a.cancelling and (a.sent > 0 or a.revision = 1 or exists (
               select from transmission t
               where t.message_id = a.message_id and t.airing_id = a.id and t.generation = a.generation
               and t.outcome <> 'REFUSED')) as current_left
    from airing a join message m on m.id = a.message_id)
update airing a set
    holding = jsonb_build_object(
        'given',
        -- Earlier revisions, of which only the latest end was kept; and the one that is being sent.
        case when a.copies > 0 and (a.cancelling or a.revision > 1) then jsonb_build_array(jsonb_build_object(
                 'generation', 0, 'revision', case when a.cancelling then a.revision else a.revision - 1 end,
                 'copies', a.copies, 'end', case when not a.open_ended then pg_temp.iso(a.latest_end) end))
             else '[]' end
        || case when a.copies > 0 and e.current_left then jsonb_build_array(jsonb_build_object(
                    'generation', a.generation, 'revision', a.revision, 'copies', greatest(a.sent, 1),
                    'end', pg_temp.iso(a.ends_at)))
                else '[]' end,
        'proof',
        case when e.proven_at is not null then jsonb_build_object(
            'generation', a.generation, 'revision', case when not a.cancelling then a.revision end,
            'at', pg_temp.iso(e.proven_at), 'station', a.station_id) end)::text,
    owed_since = case
        when e.proven_at is null and (a.sent = 0 or a.doubtful or (a.cancelling and a.destination is not null))
        then greatest(e.updated_at, a.opens_at) end
from evidence e where e.id = a.id;

drop function pg_temp.iso;
alter table airing alter holding set not null, drop delivery, drop copies, drop open_ended, drop latest_end;

-- States and alarms are worked out afresh at the first start.
update message m set review_at = updated_at where exists (select from airing where message_id = m.id);

-- Who has had a hand in the request, and so cannot approve it.
alter table approval add authors text[];
update approval a set authors = array(
    select a.author union
    select r.author from revision r join message m on m.id = r.message_id
    where r.message_id = a.message_id and m.state = 'AWAITING_APPROVAL');
alter table approval alter authors set not null;

-- The restores whose consequences the service has drawn, each known by the alarm that it left.
create table restore_follow_up (
    alarm_id bigint primary key references alarm on delete cascade
);
