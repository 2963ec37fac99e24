import type { Page } from '@playwright/test';

import type { Message } from '../src/api/types';
import { shoot } from './support/screenshots';
import { button, choose, confirm, expect, expectAccessible, givenNotice, read, test } from './support/test';

/** More than a page, so that the list is kept fresh one message at a time. */
const COUNT = 210;
const NAMES = ['North', 'South', 'East', 'West', 'Pier'];

async function shootEachSize(page: Page) {
  const sizes = [
    [1366, 768],
    [1920, 1080],
    [1024, 1366],
  ] as const;
  for (const [width, height] of process.env.SCREENSHOTS ? sizes : []) {
    await page.setViewportSize({ width, height });
    await shoot(page, `busy-${width}`);
  }
  await page.setViewportSize({ width: 1366, height: 768 });
}

test('on a busy watch trouble comes first, and several messages are found, extended and cancelled together', async ({
  page,
  api,
}) => {
  test.slow();
  for (const [i, name] of NAMES.entries()) {
    await api.put(`stations/${name.toLowerCase()}`, {
      data: { name, mmsi: `00367${i}001`, link: 'simulator:', slotsPerMinute: 2000 },
    });
  }
  const given: Message[] = [];
  for (let i = 0; i < COUNT; i++) {
    const center = { lat: 36.9 + (i % 10) / 40, lon: -76.3 + Math.floor(i / 10) / 35 };
    const content = {
      notice: [12, 35, 40][i % 3],
      text: `Lot ${i}`,
      areas: [{ shape: 'circle', center, radiusM: 900 }],
    };
    if (i === 0) await api.post('stations/pier/silence');
    given.push(
      await givenNotice(api, content, { stations: [i < 3 ? 'pier' : NAMES[i % 4]?.toLowerCase()], every: 'PT1H' }),
    );
  }

  await page.goto('/');
  const rows = page.getByRole('list', { name: 'Messages' }).getByRole('listitem');
  await expect(rows.nth(2)).toContainText(/Pier: The station is silenced/);
  await expect(page).toHaveTitle(/^\(\d+\) ALARM/);
  for (const name of NAMES)
    await expect(page.getByRole('contentinfo').getByText(name, { exact: true })).toBeInViewport();
  await page.getByRole('checkbox', { name: 'Compact' }).check();
  await expect(rows.nth(13)).toBeInViewport();
  await button(page, 'Show every message').click();
  await shootEachSize(page);

  await page.getByRole('link', { name: 'What to do' }).click();
  await expect(page.getByText('Resume it when the reason has passed.').first()).toBeVisible();
  await page.getByRole('link', { name: 'Station pier and its messages' }).first().click();
  await expect(rows).toHaveCount(3);
  await rows.first().getByRole('checkbox').check();
  await button(page, 'All').click();
  await expectAccessible(page);
  await button(page, 'Extend them…').click();
  await confirm(page, 'Extend them');
  const [first] = given;
  expect(Date.parse((await read(api, first?.id ?? '')).endsAt ?? '') - Date.parse(first?.endsAt ?? '')).toBe(3_600_000);

  await choose(page, 'Filter by station', 'All stations');
  await page.getByRole('searchbox').fill('lot 14');
  await choose(page, 'Show', 'Keep out');
  await expect(rows).toContainText(['LOT 148', 'LOT 145', 'LOT 142']);
  await rows.nth(0).getByRole('checkbox').check();
  await rows.nth(1).getByRole('checkbox').check();
  await button(page, 'Cancel them…').click();
  await confirm(page, 'Cancel them');
  const states = await Promise.all([148, 145, 142].map(async (i) => (await read(api, given[i]?.id ?? '')).state));
  expect(states.join()).toMatch(/^cancel\w+,cancel\w+,active$/);

  await page.close();
  for (const { id } of given) await api.post(`messages/${id}/cancel`);
  for (const name of NAMES) await api.delete(`stations/${name.toLowerCase()}?force=true`);
});
