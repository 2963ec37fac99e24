create table webhook (
    id     text primary key,
    url    text   not null,
    events text[] not null,
    -- In the clear, as signing needs it.
    secret text   not null
);

-- What is still to be delivered, in order. Triggers fill it, so a change and its event are committed together.
create table webhook_delivery (
    id         bigint generated always as identity primary key,
    uid        uuid        not null default gen_random_uuid(),
    webhook_id text        not null references webhook on delete cascade,
    at         timestamptz not null default now(),
    type       text        not null,
    data       jsonb       not null,
    attempts   integer     not null default 0,
    retry_at   timestamptz,
    failure    text
);
create index webhook_delivery_in_order on webhook_delivery (webhook_id, id);

create function tell_webhooks(kind text, change text, data jsonb) returns void language sql as $$
    insert into webhook_delivery (webhook_id, type, data)
    select id, kind || '.' || change, data from webhook where kind = any (events) for key share
$$;

create function tell_of_message() returns trigger language plpgsql as $$
begin
    if new.state <> 'DRAFT' and (tg_op = 'INSERT' or new.state <> old.state or new.revision <> old.revision) then
        perform tell_webhooks(
            'message',
            case when tg_op = 'UPDATE' and new.state = old.state then 'revised' else lower(new.state) end,
            jsonb_build_object('id', new.id, 'state', lower(new.state), 'revision', new.revision, 'type', new.type,
                               'title', new.title, 'stations', new.stations, 'simulated', new.simulated));
    end if;
    return null;
end
$$;
create trigger tell_of_message after insert or update on message for each row execute function tell_of_message();

create function tell_of_alarm() returns trigger language plpgsql as $$
begin
    if tg_op = 'INSERT' or (old.cleared_at is null and new.cleared_at is not null) then
        perform tell_webhooks(
            'alarm',
            case tg_op when 'INSERT' then 'raised' else 'cleared' end,
            jsonb_build_object('id', new.id, 'kind', new.kind, 'subject', new.subject, 'text', new.text));
    end if;
    return null;
end
$$;
create trigger tell_of_alarm after insert or update on alarm for each row execute function tell_of_alarm();
