// What the server's events have said, so that a long list of messages need not be fetched whole after each.

/** More than a list would ask for one by one. */
const MOST_REMEMBERED = 5000;
const MESSAGE_ID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

let count = 0;
let lastBroad = 0;
let lastMissed = 0;
const lastOf = new Map<string, number>();

/** A transmission's event names its message, or its site. */
export function noteChangeOf(id: string): void {
  if (lastOf.size >= MOST_REMEMBERED) noteMissedChanges();
  if (MESSAGE_ID.test(id)) lastOf.set(id, ++count);
}

/** Something that can hold up any message, such as a station's link. */
export function noteBroadChange(): void {
  lastBroad = ++count;
}

export function noteMissedChanges(): void {
  lastMissed = ++count;
  lastOf.clear();
}

/** A mark to ask `changesSince` with. */
export const changeCount = (): number => count;

export const changesSince = (mark: number) => ({
  ids: [...lastOf].flatMap(([id, at]) => (at > mark ? [id] : [])),
  broad: lastBroad > mark,
  missed: lastMissed > mark,
});
