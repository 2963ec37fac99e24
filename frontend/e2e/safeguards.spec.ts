import { notice, onAir } from './support/air';
import { button, confirm, expect, expectAccessible, givenNotice, read, selectedRow, test } from './support/test';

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
