import { replaceEqualDeep, useQuery } from '@tanstack/react-query';
import { now } from '../time/clock';
import { millis } from '../time/time';
import { allPages, cache } from './cache';
import { changeCount, changesSince } from './changes';
import { answer, api } from './client';
import { storedPage } from './queries';
import type { Message, MessageState } from './types';

/** A list of up to one page is always fetched whole. */
const PAGE = 200;
/** So many ids fit in an address. */
const MOST_BY_ID = 120;
/** A longer list is fetched whole this soon after a change of a station, and in any case this often. */
const AFTER_BROAD_CHANGE_MS = 10_000;
const AT_LEAST_EVERY_MS = 60_000;

interface MessageList {
  items: Message[];
  /** The changes that it has. */
  mark: number;
  whole: { mark: number; at: number };
}

async function refreshed(
  old: MessageList | undefined,
  load: (ids?: string[]) => Promise<Message[]>,
): Promise<MessageList> {
  const mark = changeCount();
  const known = new Map(old?.items.map((message) => [message.id, message]));
  // An unchanged message keeps its identity, and so is not drawn again.
  const shared = (message: Message) => replaceEqualDeep(known.get(message.id), message);
  const { ids, missed } = changesSince(old?.mark ?? 0);
  const patience = old && changesSince(old.whole.mark).broad ? AFTER_BROAD_CHANGE_MS : AT_LEAST_EVERY_MS;
  if (
    !old ||
    missed ||
    old.items.length <= PAGE ||
    ids.length > MOST_BY_ID ||
    performance.now() - old.whole.at > patience
  ) {
    return { items: (await load()).map(shared), mark, whole: { mark, at: performance.now() } };
  }
  if (ids.length === 0) return old;
  const changed = (await load(ids)).map(shared);
  const items = [...changed, ...old.items.filter(({ id }) => !ids.includes(id))];
  return { ...old, mark, items: items.sort((a, b) => millis(b.createdAt) - millis(a.createdAt)) };
}

const itemsOf = (list: MessageList) => list.items;

/** Newest first. A message that was delivered keeps that state after its end, so `inForce` leaves out what has ended. */
export function useMessages(state: MessageState[], inForce = false) {
  const queryKey = ['message', 'in', state, inForce];
  const load = (id?: string[]) =>
    allPages((cursor) => {
      const query = { state, id, limit: PAGE, cursor, from: inForce ? new Date(now()).toISOString() : undefined };
      return answer(api.GET('/api/v1/messages', { params: { query } })).then(storedPage);
    });
  return useQuery({
    queryKey,
    queryFn: () => refreshed(cache.getQueryData(queryKey), load),
    select: itemsOf,
    structuralSharing: false,
    refetchInterval: ({ state: { data } }) => (data && data.items.length > PAGE ? AFTER_BROAD_CHANGE_MS / 2 : false),
  });
}
