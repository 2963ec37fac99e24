import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onAir } from './support/air';
import { shoot } from './support/screenshots';
import { button, choose, confirm, expect, expectAccessible, field, inHours, test } from './support/test';

const logger = createServer((_, response) => {
  const time = inHours(0).slice(0, 16).replace('T', ' ');
  response.end(`Time;Pegel;Wind speed (m/s);Humidity (%)\n${time};345,0;10;140\n`);
});

test.beforeAll(() => once(logger.listen(0, '127.0.0.1'), 'listening'));
test.afterAll(() => void logger.close());

test('a feed is tried, mended and saved, and its level goes on the air on chart datum', async ({ page, api }) => {
  const result = page.getByRole('region', { name: 'What was read' });
  async function look(name: string) {
    await expectAccessible(page);
    await shoot(page, name);
  }

  await page.goto('/admin/sites');
  await button(page, 'Add site').click();
  await field(page, 'Name').fill('Lock Gate');
  await field(page, 'Position').fill('36 57.0N 076 19.0W');
  await page.getByRole('checkbox', { name: 'Harbour' }).check();
  await button(page, 'Add feed').click();
  await button(page, 'Test now').click();
  await expect(field(page, 'Station')).toHaveAccessibleDescription('Is required.');
  await look('feed-faulty');

  await choose(page, 'Source', /CSV/);
  await field(page, 'URL').fill(`http://127.0.0.1:${(logger.address() as AddressInfo).port}/log.csv`);
  await button(page, 'Test now').click();
  await expect(result).toContainText('has no time zone');

  await field(page, 'Time zone').fill('UTC');
  await page.getByRole('combobox', { name: 'Levels are on' }).fill('STND');
  await field(page, 'Add to a level on STND').fill('-1.1');
  await button(page, 'Add column').click();
  await field(page, 'Heading').fill('Pegel');
  await choose(page, 'Holds', /^Water level/);
  await field(page, 'Unit').fill('cm');
  await expect(result).toBeHidden();
  await look('feed-table');
  await button(page, 'Test now').click();
  await expect(result.getByRole('row', { name: /Water level/ })).toContainText('3.45 m on STND');
  await expect(result.getByRole('row', { name: /humidity/ })).toContainText(/Withheld.*physical range/);
  await result.scrollIntoViewIfNeeded();
  await look('feed-tested');
  await confirm(page, 'Save');

  const aired = await onAir((other) => other.fi === 31 && other.unsigned(201, 12) === 1235);
  expect([aired.unsigned(122, 7), aired.unsigned(165, 7)]).toEqual([19, 101]);
  await expect(page.getByRole('row', { name: /Lock Gate/ })).toContainText(/csv.*read .* ago/i);
  await look('feed-list');
  await page.getByRole('link', { name: 'Lock Gate' }).click();
  await expect(page.getByText(/^Withheld, and not sent: Relative humidity/)).toBeVisible();
  await look('feed-site');
  await api.delete('sites/lock-gate');
});
