import { readFileSync } from 'node:fs';
import { notice, onAir } from './support/air';
import {
  button,
  choose,
  confirm,
  expect,
  field,
  givenNotice,
  inHours,
  preview,
  publish,
  read,
  selectedRow,
  test,
} from './support/test';

test('a notice is revised, extended and cancelled under one linkage ID, and its page tells the story', async ({
  page,
  api,
}) => {
  // Without a start, each revision would begin in its own minute, and its duration would depend on the clock.
  const { id, linkageId } = await givenNotice(api, { start: inHours(0) });
  const first = await onAir(notice(linkageId, 12));
  await page.goto(`/?message=${id}`);

  await page.getByRole('link', { name: 'Revise' }).click();
  await field(page, 'Radius').fill('800');
  await publish(page, api);
  await onAir((aired) => notice(linkageId, 12)(aired) && aired.unsigned(111 + 57, 12) === 800);

  await button(page, 'Extend…').click();
  await button(page, '+6 h').click();
  await confirm(page, 'Extend');
  await onAir((aired) => notice(linkageId, 12)(aired) && aired.unsigned(93, 18) === first.unsigned(93, 18) + 360);

  await button(page, 'Cancel…').click();
  await confirm(page, 'Keep it');
  expect((await read(api, id)).state).toBe('active');
  await button(page, 'Cancel…').click();
  await confirm(page, 'Cancel the message');
  expect((await onAir(notice(linkageId, 126))).unsigned(93, 18)).toBe(0);
  await expect(selectedRow(page)).toContainText('Cancelling');

  await page.getByRole('link', { name: 'Details' }).click();
  await expect(page.getByRole('row', { name: /Cancellation/ }).first()).toContainText(/Transmitted.*!AIBBM/s);
  await page.getByRole('tab', { name: 'Revisions' }).click();
  await expect(page.getByRole('row', { name: /^2 / })).toContainText(/admin.*800 m around/s);
  await expect(page.getByRole('row', { name: /^1 / })).toContainText('key:colleague');
});

test('two operators editing one message get a conflict, and neither change is lost', async ({ page, api }) => {
  const { id, content, stations } = await givenNotice(api);
  // Without live updates only the server's refusal can reveal the conflict.
  await page.route('**/api/v1/events', () => undefined);
  await page.goto(`/messages/${id}/edit`);
  await field(page, 'Radius').fill('900');
  await button(page, 'Publish the revision…').click();
  await expect(page.getByRole('dialog')).toContainText('900 m around');
  await api.put(`messages/${id}`, { data: { stations, content: { ...(content as object), text: 'Pipeline' } } });
  await confirm(page, 'Publish');

  await expect(preview(page)).toContainText(/colleague changed this message.*Pipeline/s);
  expect((await read(api, id)).revision).toBe(2);
  await expect(button(page, 'Publish the revision…')).toBeDisabled();
  await button(page, 'Add my changes to theirs').click();
  expect(await publish(page, api)).toMatchObject({
    revision: 3,
    content: { text: 'Pipeline', areas: [{ radiusM: 900 }] },
  });
});

test('a revision of a message that a colleague cancels can go on as a new message', async ({ page, api }) => {
  const { id } = await givenNotice(api);
  await page.goto(`/messages/${id}/edit`);
  await field(page, 'Radius').fill('700');
  await api.post(`messages/${id}/cancel`);
  await button(page, 'Go on with it as a new message').click();
  await expect(button(page, 'Publish…')).toBeEnabled();
  await expect(field(page, 'Radius')).toHaveValue('700');
});

test('a draft stays off the air until it is published; a template and a copy start afresh', async ({ page, api }) => {
  await page.goto('/new/area-notice');
  await choose(page, 'Notice', /firing/i);
  await field(page, 'Centre').fill('36 50N 075 55W');
  await field(page, 'Radius').fill('2000');
  await button(page, '12 h').click();
  await button(page, 'Template…').click();
  await field(page, 'Name').fill('Dam Neck range');
  await confirm(page, 'Save');
  await button(page, 'Save draft').click();
  await expect(selectedRow(page)).toContainText('Draft');
  const id = new URL(page.url()).searchParams.get('message') ?? '';
  expect((await read(api, id)).lastTransmission).toBeUndefined();
  const published = await publish(page, api);
  await onAir(notice(published.linkageId, 37));

  await button(page, 'Copy').click();
  await expect(field(page, 'Radius')).toHaveValue('2000');
  await page.getByRole('link', { name: 'Templates' }).click();
  await button(page, 'Use Dam Neck range').click();
  const again = await publish(page, api);
  expect(again.linkageId).not.toBe(published.linkageId);
  expect((await onAir(notice(again.linkageId, 37))).unsigned(93, 18) / 60).toBeCloseTo(12, 1);
});

test('history is searched, and what was found is exported', async ({ page, api }) => {
  await givenNotice(api, { text: 'Regatta' }, { draft: true });
  await givenNotice(api, { text: 'Other' }, { draft: true });
  await page.goto('/history');
  await field(page, 'Search').fill('regatta');
  await expect(page.getByRole('row')).toHaveText([/Message/, /REGATTA/]);

  async function download(name: string) {
    const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('link', { name }).click()]);
    return readFileSync(await file.path(), 'utf8');
  }
  expect((await download('Export CSV')).trim().split('\n')).toHaveLength(2);
  expect(JSON.parse(await download('Export GeoJSON'))).toMatchObject({
    features: [{ properties: { text: 'REGATTA' }, geometry: { type: 'Polygon' } }],
  });
});
