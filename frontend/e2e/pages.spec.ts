import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { shoot } from './support/screenshots';
import { button, expect, expectAccessible, givenNotice, test } from './support/test';

async function inspect(page: Page, name: string) {
  await expect(page.getByRole('heading', { level: 1 })).toBeAttached();
  await expect(page.locator('[aria-label=Loading], [aria-busy=true]')).toHaveCount(0);
  for (const theme of ['day', 'night']) {
    await page.emulateMedia({ colorScheme: theme === 'day' ? 'light' : 'dark' });
    await expect(button(page, theme === 'day' ? 'Night colours' : 'Day colours')).toBeVisible();
    await expectAccessible(page, theme === 'night' ? 'color-contrast' : undefined);
  }
  await shoot(page, name);
  const overflow = await page.getByRole('main').evaluate((main) => main.scrollWidth - main.clientWidth);
  expect.soft(overflow, `${name} is wider than the screen`).toBe(0);
}

test('every page fits the screen and has no serious accessibility fault, by day and by night', async ({
  page,
  api,
}) => {
  test.slow();
  const { id } = await givenNotice(api, { text: 'Dredger at work' });
  await page.goto(`/?message=${id}`);
  await inspect(page, 'watch');
  await page.getByRole('link', { name: 'Details' }).click();
  await expect(page.getByRole('tab', { name: 'Revisions' })).toBeVisible();
  await inspect(page, 'message');
  await page.getByRole('link', { name: 'Revise' }).click();
  await expect(button(page, 'Show the sentences')).toBeVisible();
  await inspect(page, 'editor');
  await button(page, 'Publish the revision…').click();
  await inspect(page, 'summary');
  await page.keyboard.press('Escape');

  // The menus tell which pages there are, so a new page is covered without a word here.
  const visited = new Set(['/']);
  const unvisited = async () =>
    (
      await page
        .locator('nav a, header a[href="/alarms"]')
        .evaluateAll((links) => links.map((link) => link.getAttribute('href') ?? ''))
    ).findLast((path) => !visited.has(path));
  for (let path = await unvisited(); path; path = await unvisited()) {
    visited.add(path);
    await page.locator(`a[href="${path}"]`).first().click();
    await page.waitForURL(`**${path}`);
    await inspect(page, path.slice(1).replaceAll('/', '-'));
  }
  expect([...visited]).toEqual(expect.arrayContaining(['/history', '/alarms', '/admin/audit']));
});

test('the first screen takes under 400 KB of compressed script, and has a coastline', async ({ page }) => {
  const coastline = page.waitForResponse(/coastline/);
  await page.goto('/');
  expect((await (await coastline).body()).length).toBeGreaterThan(1000);
  await expect(page.locator('.ol-scale-line')).toContainText(/NM/i);
  await page.getByRole('application').hover();
  await expect(page.locator('.chart-cursor')).toHaveText(/^36°57\.\d{3}'N 076°1\d\.\d{3}'W$/);

  const bytes = await page.evaluate(() =>
    (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
      .filter(({ name }) => name.endsWith('.js'))
      .reduce((sum, script) => sum + script.encodedBodySize, 0),
  );
  console.log(`First screen: ${Math.round(bytes / 1000)} KB of script`);
  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThan(400_000);
});

test('a deep link is a page under a strict policy, and a missing file or route is not', async ({ page }) => {
  const deep = await page.request.get('/admin/stations/harbour/line');
  expect(deep.headers()['content-type']).toContain('text/html');
  expect(deep.headers()['content-security-policy']).toContain("default-src 'none'");
  expect(deep.headers()['content-security-policy']).not.toContain('unsafe');
  for (const path of ['/assets/gone.js', '/api/v1/nothing', '/favicon.ico']) {
    expect((await page.request.get(path)).status(), path).toBe(404);
  }
});

test('the document that the console was typed from is true of the service', async ({ api }) => {
  const committed = JSON.parse(readFileSync(join(import.meta.dirname, '../../docs/openapi.json'), 'utf8')) as Record<
    string,
    unknown
  >;
  const hint = 'docs/openapi.json is stale: run scripts/openapi';
  expect(await (await api.get('openapi.json')).json(), hint).toMatchObject(committed);
});
