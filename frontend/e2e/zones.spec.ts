import { shoot } from './support/screenshots';
import {
  button,
  choose,
  clickChart,
  confirm,
  expect,
  expectAccessible,
  field,
  givenNotice,
  test,
} from './support/test';

test('a simulated ship is taken from entering a zone to her acknowledgement', async ({ page }) => {
  await page.goto('/zones');
  await page.getByRole('link', { name: 'New zone' }).click();
  await clickChart(page, 0, 0);
  await clickChart(page, 60, 0);
  await field(page, 'Name').fill('Cable crossing');
  await field(page, 'Text for the ship').fill('Slow to 10 kn ☃');
  await page.getByRole('checkbox', { name: /Training/ }).check();
  await field(page, 'Faster than').fill('10');
  await button(page, 'Save').click();
  await expect(field(page, 'Text for the ship')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'Text for the ship').fill('SLOW TO 10 KN');
  await shoot(page, 'zone-form');
  await expectAccessible(page);
  await button(page, 'Save').click();
  await expect(page.getByRole('table', { name: 'Zones' })).toContainText('Inside, faster than 10 kn');

  await button(page, 'Practise with Cable crossing').click();
  await page.getByRole('link', { name: 'Watch', exact: true }).click();
  await expect(page.getByRole('alert').filter({ hasText: /SIM VISITOR .* is in Cable crossing at 14 kn/ })).toBeVisible(
    { timeout: 40_000 },
  );
  await expect(page).toHaveTitle(/SHIP IN ZONE/);
  await shoot(page, 'zone-proposal');
  await page.getByRole('button', { name: /^Send the text to SIM VISITOR/ }).click();
  await expect(page.getByRole('status').filter({ hasText: 'Her radio acknowledged' })).toBeVisible({ timeout: 30_000 });

  await page.getByRole('link', { name: 'Zones', exact: true }).click();
  await expect(page.getByRole('table', { name: 'Zone events' })).toContainText('Decided by admin');
  await shoot(page, 'zones');
  await expectAccessible(page);
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Export the events' }).click();
  expect((await download).suggestedFilename()).toBe('zone-events.csv');
  await button(page, 'Delete Cable crossing').click();
  await confirm(page, 'Delete');
});

test('a zone follows a notice, keeps its settings through an edit, and is idle once that is cancelled', async ({
  page,
  api,
}) => {
  const notice = await givenNotice(api, { notice: 0 });
  await page.goto('/zones/edit');
  await field(page, 'Name').fill('Whales');
  await field(page, 'Text for the ship').fill('WHALES. KEEP A LOOKOUT');
  await page.getByRole('checkbox', { name: 'Harbour' }).check();
  await page.getByText('Follow a notice').click();
  await choose(page, 'Notice', notice.title);
  await choose(page, 'Of one of these types', 'tanker');
  await page.getByRole('combobox', { name: 'Exempt ships' }).fill('366123456');
  await field(page, 'Name').click();
  await button(page, 'Save').click();
  await page.getByRole('link', { name: 'Edit Whales' }).click();
  await button(page, 'Save').click();
  await expect(page.getByRole('table', { name: 'Zones' })).toContainText('Inside, tanker');
  expect(await (await api.get('zones/whales')).json()).toMatchObject({ message: notice.id, except: ['366123456'] });

  await api.post(`messages/${notice.id}/cancel`);
  await page.reload();
  await expect(page.getByRole('table', { name: 'Zones' })).toContainText('not in force');
  await api.delete('zones/whales');
});
