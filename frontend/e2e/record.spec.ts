import { readFileSync } from 'node:fs';
import { shoot } from './support/screenshots';
import {
  button,
  confirm,
  expect,
  expectAccessible,
  field,
  givenNotice,
  inHours,
  preview,
  publish,
  read,
  test,
} from './support/test';

test('a range on weekdays is one message, typed as people do, and one date is skipped', async ({ page, api }) => {
  await page.goto('/new/area-notice');
  await page.getByRole('combobox', { name: 'Notice', exact: true }).fill('gunnery');
  await page.getByRole('option', { name: /firing/ }).click();
  await field(page, 'Centre').fill('36-57.0N 076-00.0W');
  await field(page, 'Radius').fill('1.000');
  await expect(page.getByText('Write it as 1000, 300 m')).toBeVisible();
  await field(page, 'Radius').fill('0,5');
  await expect(page.getByText('Only 0.5 m. Did you mean NM?')).toBeVisible();
  await field(page, 'Radius').fill('5 cables');
  await expect(preview(page)).toContainText('926 m around');
  await field(page, 'From (UTC)').fill('10 Mar 2098 09:00 LT');
  await field(page, 'Until (UTC)').fill('1530 LT');
  await expect(field(page, 'From (UTC)')).toHaveValue('2098-03-10 13:00');

  // From the next Monday, for two weeks.
  const day = (later: number) =>
    new Date(Date.now() + (8 - (new Date().getUTCDay() || 7) + 7 + later) * 86_400_000).toISOString().slice(0, 10);
  await field(page, 'From (UTC)').fill(`${day(0)} 09:00 LT`);
  await field(page, 'Until (UTC)').fill('1530 LT');
  await page.getByRole('checkbox', { name: 'Again on later days' }).check();
  await expect(page.getByLabel('Each day until')).toHaveValue('15:30');
  await page.getByLabel('Each day from').fill('08:00');
  await button(page, 'Mon').click();
  await page.getByLabel('Last date').fill(day(13));
  const occurrences = page.getByRole('list', { name: 'Next occurrences' }).getByRole('listitem');
  await expect(occurrences).toHaveCount(8);
  await expect(occurrences.first()).toContainText(/^Tue .*08:00 to 15:30/);
  await button(page, 'Mon').click();
  await expect(occurrences).toHaveCount(10);
  await occurrences.first().scrollIntoViewIfNeeded();
  await expectAccessible(page);
  await shoot(page, 'recurrence');
  const { id, recurrence } = await publish(page, api);
  expect(recurrence).toMatchObject({
    rule: `FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR;UNTIL=${day(13).replaceAll('-', '')}`,
    zone: 'America/New_York',
  });

  await page.getByRole('link', { name: 'Details' }).click();
  await page
    .getByRole('button', { name: /^Skip Wed/ })
    .first()
    .click();
  await confirm(page, 'Leave it out');
  await expect(occurrences).toHaveCount(9);
  await shoot(page, 'recurring-message');
  expect(await read(api, id)).toMatchObject({ revision: 2, recurrence: { except: [day(2)] } });
  await api.post(`messages/${id}/cancel`);
});

test('a pasted exercise of three days becomes a recurring notice', async ({ page }) => {
  const day = (later: number) =>
    new Date(Date.now() + later * 86_400_000).toLocaleString('en-GB', {
      day: '2-digit',
      month: 'short',
      timeZone: 'UTC',
    });
  await page.goto('/import');
  await field(page, 'Or paste a warning or a table').fill(
    `FIRING 0800Z TO 1600Z DAILY ${day(3)} THRU ${day(5)} WITHIN 2 MILES OF 37-00N 075-50W.`,
  );
  await expect(page.getByText(/and again on later days/)).toBeVisible();
  await button(page, 'Make a notice').click();
  await expect(page.getByRole('list', { name: 'Next occurrences' }).getByRole('listitem')).toHaveCount(3);
});

test('an old revision is found at its moment, and exported with its sentences', async ({ page, api }) => {
  const sent = async (id: string, revision: number) => {
    await expect
      .poll(async () => (await read(api, id)).lastTransmission)
      .toMatchObject({ revision, outcome: 'transmitted' });
    return (await read(api, id)).lastTransmission?.at ?? '';
  };
  const { id, content } = await givenNotice(api, { text: 'First wording' });
  const first = await sent(id, 1);
  await api.put(`messages/${id}`, { data: { content: { ...content, text: 'Second wording', end: inHours(3) } } });
  await sent(id, 2);
  await api.post(`messages/${id}/cancel`);

  await page.goto(`/on-air?at=${encodeURIComponent(first)}`);
  const row = page.getByRole('listitem').filter({ has: page.locator(`a[href="/messages/${id}"]`) });
  await expect(row).toContainText(/Revision 1.*First wording/s);
  await expectAccessible(page);
  await shoot(page, 'on-air');
  const download = page.waitForEvent('download');
  await button(page, 'Export').click();
  expect(readFileSync(await (await download).path(), 'utf8')).toMatch(/First wording.*!AIBBM/s);
  await page.getByRole('slider', { name: 'Moment' }).press('Home');
  await expect(row).toHaveCount(0);

  await page.goto('/history?q=Second+wording');
  await expect(page.locator('tbody tr')).toContainText(/Cancelled \d+ \w+ \d{4}/);
});

test('the handover says what is in force, what comes next and who changed what, and lists print whole', async ({
  page,
  api,
}) => {
  const notices = [await givenNotice(api, { text: 'Coming soon', start: inHours(1) })];
  for (let i = 0; i < 14; i++) notices.push(await givenNotice(api, { text: `Berth ${i}` }));
  await page.goto('/handover');
  const table = (name: string) => page.getByRole('table', { name });
  await expect(table('In force')).toContainText('BERTH 13');
  await expect(table('In force')).not.toContainText('COMING SOON');
  await expect(table('Starts or ends next').getByRole('row', { name: /Starts .*COMING SOON/ })).toBeVisible();
  await expect(table('Changed').getByRole('row', { name: /Published .*BERTH 13/ })).toBeVisible();
  await shoot(page, 'handover');

  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize({ width: 720, height: 500 });
  for (const path of ['/handover', '/history', '/']) {
    await page.goto(path);
    await expect(page.getByText('BERTH 0').first()).toBeVisible();
    const cutOff = await page
      .locator('main, .side-body, .card')
      .evaluateAll(
        (all) =>
          all.filter((box) => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1).length,
      );
    await shoot(page, `print${path.replace('/', '-')}`, true);
    expect(cutOff, path).toBe(0);
  }
  for (const { id } of notices) await api.post(`messages/${id}/cancel`);
});
