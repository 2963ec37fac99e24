import type { Page } from '@playwright/test';
import { join } from 'node:path';
import { shoot } from './support/screenshots';
import { button, confirm, expect, expectAccessible, field, preview, publish, test } from './support/test';

const FIXTURES = join(import.meta.dirname, '../../src/test/resources/charts');

/** The colours of the uploaded chart north-west, north-east, south-west and south-east of the middle. */
const quarters = (page: Page) =>
  page.locator('.chart-tiles canvas').evaluate((canvas: HTMLCanvasElement) =>
    [
      [-1, -1],
      [1, -1],
      [-1, 1],
      [1, 1],
    ].map(([x = 0, y = 0]) =>
      [
        ...(canvas.getContext('2d')?.getImageData(canvas.width / 2 + x * 60, canvas.height / 2 + y * 60, 1, 1).data ??
          []),
      ]
        .slice(0, 3)
        .join(),
    ),
  );

test("the port's own chart is uploaded in either format, and lies in the right place at every zoom", async ({
  page,
  api,
}) => {
  for (const format of ['mbtiles', 'pmtiles']) {
    await page.goto('/admin/chart-layers');
    await button(page, format === 'mbtiles' ? 'Upload a chart' : 'Replace quarters').click();
    await page.getByLabel('File').setInputFiles(join(FIXTURES, 'README.md'));
    await button(page, 'Upload').click();
    await expect(page.getByRole('dialog')).toContainText('neither MBTiles nor PMTiles');
    await page.getByLabel('File').setInputFiles(join(FIXTURES, `quarters.${format}`));
    await field(page, 'Name').fill('quarters');
    await confirm(page, 'Upload');
    await expect(page.getByRole('row', { name: /quarters/ })).toContainText(new RegExp(`${format}.*10 to 12`, 'i'));
    await expect(page.getByText('not in a backup')).toBeVisible();

    await page.getByRole('link', { name: 'Watch', exact: true }).click();
    const right = ['255,0,0', '0,255,0', '0,0,255', '255,255,0'];
    await expect.poll(() => quarters(page)).toEqual(right);
    await expect(page.getByText('coastline is faded')).toBeHidden();
    await page.getByRole('application').focus();
    await button(page, 'Zoom in').click();
    await expect(page.getByText('coastline is faded')).toBeVisible();
    await expect.poll(() => quarters(page)).toEqual(right);
  }
  await shoot(page, 'own-chart');
  await api.delete('chart-files/quarters');
});

test("a berth of an overlay is found by name and becomes a notice's area", async ({ page, api }) => {
  const rows = [
    'Berth 4,"POLYGON ((-76.33 36.95, -76.325 36.95, -76.325 36.954, -76.33 36.95))"',
    'Berth 41,"POINT (-76.32 36.952)"',
    'Fairway,"LINESTRING (-76.34 36.94, -76.33 36.96)"',
  ];
  await page.goto('/admin/chart-layers');
  await button(page, 'Upload an overlay').click();
  await page
    .getByLabel('File')
    .setInputFiles({ name: 'Berths.csv', mimeType: 'text/csv', buffer: Buffer.from(['name,WKT', ...rows].join('\n')) });
  await expectAccessible(page);
  await confirm(page, 'Upload');
  await expect(page.getByRole('row', { name: /Berths 3/ })).toBeVisible();
  await shoot(page, 'charts-page');

  await page.getByRole('link', { name: 'Watch', exact: true }).click();
  await page.getByRole('combobox', { name: 'Find a place' }).fill('fairway');
  await page.keyboard.press('Enter');
  await page.getByRole('application').hover();
  await expect(page.locator('.chart-cursor')).toHaveText(/^36°5[67]\.\d+'N 076°20\.\d+'W$/);
  await shoot(page, 'overlay');

  await page.getByRole('link', { name: 'New notice' }).click();
  await page.getByRole('combobox', { name: 'Notice' }).fill('divers');
  await page.keyboard.press('Enter');
  await page.getByRole('combobox', { name: 'A place of the port' }).fill('berth 4');
  await page.keyboard.press('Enter');
  await page.getByRole('checkbox', { name: 'Harbour' }).check();
  await expect(preview(page)).toContainText("Polygon of 3 corners, starting at 36°57.000'N 076°19.800'W");
  await shoot(page, 'notice-on-berth');
  const { id } = await publish(page, api);
  await api.post(`messages/${id}/cancel`);
  await api.delete('chart-overlays/berths');
});

test('a public chart service is off until it is chosen, with one click', async ({ page, api }) => {
  await page.goto('/admin/chart-layers');
  await expect(page.getByRole('button', { name: /^Add (Open|NOAA)/ })).toHaveCount(3);
  // This page has no chart, so the service is not contacted.
  await Promise.all([page.waitForEvent('load'), button(page, 'Add NOAA charts').click()]);
  await expect(page.getByRole('row', { name: /NOAA charts/ })).toContainText('gis.charttools.noaa.gov');
  await expect(button(page, 'Add NOAA charts')).toBeHidden();
  await api.delete('chart-layers/noaa');
});
