import { notice, onAir } from './support/air';
import {
  button,
  choose,
  confirm,
  expect,
  expectAccessible,
  givenNotice,
  inHours,
  publish,
  read,
  selectedRow,
  test,
} from './support/test';

test('a silenced station holds a notice back until it is resumed', async ({ page, api }) => {
  await page.goto('/');
  await button(page, 'Silence Harbour').click();
  await confirm(page, 'Silence');
  await expect(page.getByRole('contentinfo', { name: 'Stations' })).toContainText('Silenced');
  const { id, linkageId } = await givenNotice(api, { notice: 13 });
  expect((await read(api, id)).lastTransmission).toBeUndefined();

  await button(page, 'Resume Harbour').click();
  await confirm(page, 'Resume');

  await onAir(notice(linkageId, 13));
});

test('a revision or a cancellation that is held back is never shown as transmitted', async ({ page, api }) => {
  const { id } = await givenNotice(api, { notice: 14 });
  await page.goto(`/?message=${id}`);
  await expect(selectedRow(page)).toContainText('Transmitted');

  await api.post('stations/harbour/silence');
  try {
    const { content } = await read(api, id);
    await api.put(`messages/${id}`, { data: { content: { ...(content as object), notice: 15 } } });
    await expect(selectedRow(page)).toContainText('Revision not sent yet');
    await api.post(`messages/${id}/cancel`);
    await expect(selectedRow(page)).toContainText('Cancellation not sent yet');
    await expect(selectedRow(page)).not.toContainText('Transmitted');
  } finally {
    await api.post('stations/harbour/resume');
  }

  await expect(selectedRow(page)).toContainText('Cancellation: Transmitted');
});

test('a station that holds a message up is named beside one that sent it, and its cancellation can be given up', async ({
  page,
  api,
}) => {
  await api.put('stations/outer', { data: { name: 'Outer', mmsi: '009992001', link: 'simulator:' } });
  await api.put('stations/inner', { data: { name: 'Inner', mmsi: '009993001', link: 'simulator:' } });
  const { id } = await givenNotice(api, {}, { stations: ['inner', 'outer'] });
  await page.goto(`/messages/${id}`);
  await expect(page.getByText('Sent (simulated)')).toHaveCount(2);

  await api.post('stations/outer/silence');
  await api.post(`messages/${id}/cancel`);
  await page.goto(`/?message=${id}`);
  await expect(selectedRow(page)).toContainText('Outer: The station is silenced.');
  await button(page, 'Give up cancelling…').click();
  await choose(page, 'On station', 'Outer');
  await expectAccessible(page);
  await confirm(page, 'Give up');

  await expect(selectedRow(page)).toContainText('admin gave up its cancellation on outer');
  expect((await read(api, id)).delivery).toMatchObject([{ ongoing: true }, { status: 'not-sent', ongoing: false }]);
  await api.delete('stations/outer');
  await api.delete('stations/inner');
});

test("a simulator's outcome does not stand in for that of a real station", async ({ page, api }) => {
  await api.put('stations/practice', { data: { name: 'Practice', mmsi: '009996001', link: 'simulator:' } });
  await api.post('stations/harbour/silence');
  const { id } = await givenNotice(api, {}, { stations: ['harbour', 'practice'] });
  await expect.poll(async () => (await read(api, id)).lastTransmission?.outcome).toBe('transmitted');

  await page.goto(`/?message=${id}`);

  await expect(selectedRow(page)).toContainText('Waiting');
  await expect(selectedRow(page)).not.toContainText('Transmitted');
  await api.post(`messages/${id}/cancel`);
  await api.post('stations/harbour/resume');
  await api.delete('stations/practice');
});

test('a busy station is told of before publishing, and urgency and lead survive a revision', async ({ page, api }) => {
  await api.put('stations/busy', { data: { name: 'Busy', mmsi: '009994001', link: 'simulator:', slotsPerMinute: 3 } });
  const first = await givenNotice(api, {}, { stations: ['busy'] });
  const { id } = await givenNotice(api, { start: inHours(1) }, { stations: ['busy'] });
  await page.goto(`/messages/${id}/edit`);
  await button(page, 'Publish the revision…').click();
  await expect(page.getByRole('dialog')).toContainText(/Busy is busy.*Expected in.*Mark it as urgent/);
  await page.keyboard.press('Escape');

  await page.getByRole('checkbox', { name: 'Urgent' }).check();
  await choose(page, 'First sent', /^15 min/);
  expect(await publish(page, api)).toMatchObject({ urgent: true, lead: 'PT15M', state: 'scheduled' });
  await button(page, 'Extend…').click();
  await page.getByRole('dialog').getByRole('button', { name: /^\+/ }).first().click();
  await confirm(page, 'Extend');
  expect(await read(api, id)).toMatchObject({ revision: 3, urgent: true, lead: 'PT15M' });

  for (const message of [first.id, id]) await api.post(`messages/${message}/cancel`);
  await api.delete('stations/busy');
});

test("a second person sees and approves a colleague's notice", async ({ page, api }) => {
  const data = { name: 'Guarded', mmsi: '009991001', link: 'simulator:', requireApproval: true };
  await api.put('stations/guarded', { data });
  const { id } = await givenNotice(api, {}, { stations: ['guarded'] });

  await page.goto(`/messages/${id}`);
  await expect(page.getByText('Awaiting approval')).toBeVisible();
  await button(page, 'Approve…').click();
  await expect(page.getByRole('dialog')).toContainText('dredging');
  await expectAccessible(page);
  await confirm(page, 'Approve and send');

  await expect(page.getByText('Transmitted (simulated)').first()).toBeVisible();
  await api.post(`messages/${id}/cancel`);
  await api.delete('stations/guarded');
});
