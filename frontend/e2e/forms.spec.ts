import type { MessageType } from '../src/api/types';
import { fieldsOf, type Schema } from '../src/form/schema';
import { editionCodes } from '../src/messages/editions';
import { onAir } from './support/air';
import {
  button,
  choose,
  clickChart,
  expect,
  field,
  givenNotice,
  inHours,
  preview,
  publish,
  selectedRow,
  test,
} from './support/test';

test('a route is pasted as a list of positions', async ({ page, api }) => {
  await page.goto('/new/route');
  await choose(page, 'Route type', /^Recommended( route)?$/);
  await field(page, 'Waypoints').fill("36°55.2'N 076°18.0'W\n\n36-57.0N 076-10.5W\n37.0, -76.0\n");
  await button(page, '6 h').click();
  const message = await publish(page, api);

  const aired = await onAir((other) => other.fi === 27 && other.unsigned(56, 10) === message.linkageId);
  expect([aired.unsigned(69, 5), aired.unsigned(112, 5)]).toEqual([2, 3]);
  expect([aired.signed(117 + 55, 28), aired.signed(117 + 55 + 28, 27)]).toEqual([-76.175 * 600_000, 36.95 * 600_000]);
});

test('a tidal window goes to one ship', async ({ page, api }) => {
  const from = inHours(1);
  await page.goto('/new/tidal-window');
  await button(page, 'Pick on the chart').click();
  await clickChart(page, 20, 20);
  await field(page, 'From (UTC)').fill(from);
  await field(page, 'To (UTC)').fill(inHours(3));
  await field(page, 'Current speed').fill('2,5');
  await page.getByRole('combobox', { name: 'To one ship' }).fill('366123456');
  await publish(page, api);

  const aired = await onAir((other) => other.fi === 32);
  expect(aired.unsigned(40, 30)).toBe(366123456);
  expect(aired.unsigned(97 + 49, 5)).toBe(new Date(from).getUTCHours());
  expect(aired.unsigned(97 + 80, 8)).toBe(25);
});

test('met/hydro sends what was typed, and the rest as not available', async ({ page, api }) => {
  await page.goto('/new/met-hydro');
  await field(page, 'Position').fill('36 56.8N 076 19.8W');
  await button(page, 'now').first().click();
  await page.getByLabel('Mean wind speed').fill('37');
  await field(page, 'Air temperature').fill('-5.3');
  await publish(page, api);

  const aired = await onAir((other) => other.fi === 31 && other.unsigned(122, 7) === 37);
  expect(aired.signed(154, 11)).toBe(-53);
  expect(aired.unsigned(165, 7)).toBe(101);
});

test('a text is linked to a notice', async ({ page, api }) => {
  const parent = await givenNotice(api, { notice: 15 });
  await page.goto('/new/text');
  await field(page, 'Text').fill('Keep 200 m clear');
  await choose(page, 'Linked to', /seaplane/i);
  await publish(page, api);

  const aired = await onAir((other) => other.fi === 29 && other.unsigned(56, 10) === parent.linkageId);
  expect(aired.text(66)).toBe('KEEP 200 M CLEAR');
});

test('a generated form takes nested reports of different kinds', async ({ page, api }) => {
  await page.goto('/new/environmental');
  await field(page, 'Site number').fill('9');
  await button(page, 'Pick on the chart').click();
  await clickChart(page, 0, 0);
  await button(page, 'Add report').click();
  const second = page.getByRole('group', { name: 'Report 2' });
  await second.getByRole('combobox', { name: 'Report', exact: true }).click();
  await page.getByRole('option', { name: 'Wind', exact: true }).click();
  await second.getByRole('button', { name: 'now' }).first().click();
  await second.getByLabel('Site number').fill('9');
  await second.getByLabel('Mean wind speed').first().fill('17');
  await publish(page, api);

  // Reports of 112 bits: type, time and site, then the readings.
  const aired = await onAir((other) => other.fi === 26);
  expect([
    aired.unsigned(56, 4),
    aired.unsigned(168, 4),
    aired.unsigned(168 + 20, 7),
    aired.unsigned(168 + 27, 7),
  ]).toEqual([0, 2, 9, 17]);
});

test('a value that the chosen edition cannot carry is named, and left out only when asked', async ({ page }) => {
  await page.goto('/new/berthing');
  await page.getByRole('textbox', { name: /^Berth length/ }).fill('200');
  await page.getByText('For technicians').click();
  await choose(page, 'Edition', /NAV 55/);
  await expect(page.getByText('This edition cannot carry: berth length')).toBeVisible();
  await button(page, 'Leave out').click();
  await expect(page.getByText('This edition cannot carry')).toBeHidden();
});

test('a message on a simulated station is never shown as plainly transmitted', async ({ page, api }) => {
  await page.goto('/new/text');
  await field(page, 'Text').fill('Exercise');
  await page.getByRole('checkbox', { name: 'Harbour' }).uncheck();
  await page.getByRole('checkbox', { name: /Training/ }).check();
  await button(page, 'Publish…').click();
  await expect(page.getByRole('dialog')).toContainText('No ship will receive this');
  await publish(page, api);

  await expect(selectedRow(page)).toContainText('Transmitted (simulated)');
  await expect(page.getByRole('banner')).toContainText('SIMULATED');
});

test('every type has a form in each of its editions, with a field for all that the schema names', async ({
  page,
  api,
}) => {
  test.slow();
  const { items } = (await (await api.get('message-types')).json()) as { items: MessageType[] };
  await page.goto('/history');
  for (const { type, title, editions, schemas } of items) {
    await button(page, 'Other kinds of message').click();
    await page.getByRole('menuitem', { name: 'More' }).click();
    await page.locator(`[role=menuitem][href="/new/${type}"]`).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
    await expect(preview(page)).toContainText(/Still needed|slots/);
    expect(await preview(page).textContent()).not.toContain('not a known property');
    for (const [i, edition] of editions.entries()) {
      if (i === 1) await page.getByText('For technicians').click();
      if (i > 0) await choose(page, 'Edition', editionCodes([edition])[0]?.title ?? '');
      const simple = fieldsOf(schemas[edition] as Schema).filter(
        ([name, { items, 'x-advanced': advanced }]) => !items && !advanced && name !== 'start' && name !== 'end',
      );
      const form = (await page.getByRole('main').textContent()) ?? '';
      expect(
        simple.map(([, { title = '' }]) => title).filter((label) => !form.includes(label)),
        `${type} in ${edition}`,
      ).toEqual([]);
    }
  }
});
