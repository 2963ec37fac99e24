import type { APIRequestContext, Page } from '@playwright/test';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { notice, type Aired } from './support/air';
import { shoot } from './support/screenshots';
import { onASerialLine } from './support/serial';
import { button, chartPoint, choose, expect, expectAccessible, field, preview, publish, test } from './support/test';

const SAMPLES = resolve(import.meta.dirname, '../..', process.env.SHORECAST_SAMPLE_DATA ?? '../shared/data');
const WHALES = join(SAMPLES, 'inputs/kml/right-whale-sma-southeast.kmz');

type Corner = [lon: number, lat: number];

async function drop(page: Page, name: string, bytes: Buffer) {
  await page.goto('/');
  await expect(page.getByRole('link', { name: 'Import' })).toBeVisible();
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const dragged = new DataTransfer();
      dragged.items.add(new File([new Uint8Array(file.bytes)], file.name));
      return dragged;
    },
    { name, bytes: [...bytes] },
  );
  await page.dispatchEvent('main', 'dragover', { dataTransfer });
  await expect(page.getByText('Drop the file to import it')).toBeVisible();
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

/** The polygon of a notice, from its bits by mid-latitude sailing on WGS-84 in short steps. */
function polygonOf(message: Aired): Corner[] {
  const radians = Math.PI / 180;
  let [lon, lat] = [message.signed(111 + 5, 25) / 60_000, message.signed(111 + 30, 24) / 60_000];
  const corners: Corner[] = [[lon, lat]];
  for (let leg = 0; leg < 16; leg++) {
    const block = 111 + 87 * (1 + Math.floor(leg / 4));
    const bearing = (message.unsigned(block + 5 + 20 * (leg % 4), 10) / 2) * radians;
    const step = (message.unsigned(block + 15 + 20 * (leg % 4), 10) * 10 ** message.unsigned(block + 3, 2)) / 5000;
    for (let i = 0; i < 5000; i++) {
      const w = 1 - 0.00669438 * Math.sin(lat * radians) ** 2;
      lon += (step * Math.sin(bearing) * Math.sqrt(w)) / (6_378_137 * Math.cos(lat * radians) * radians);
      lat += (step * Math.cos(bearing) * w ** 1.5) / (6_335_439.3 * radians);
    }
    corners.push([lon, lat]);
  }
  return corners;
}

function isInside(point: Corner, polygon: Corner[]): boolean {
  const onChart = ([lon, lat]: Corner): Corner => [lon, Math.asinh(Math.tan((lat * Math.PI) / 180))];
  const [x, y] = onChart(point);
  const crossed = polygon.map(onChart).filter(([ax, ay], i, all) => {
    const [bx, by] = all[(i + 1) % all.length] ?? [ax, ay];
    return ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax);
  });
  return crossed.length % 2 === 1;
}

async function fromDroppedFileToSerialLine(
  page: Page,
  api: APIRequestContext,
  name: string,
  file: Buffer,
  corners: Corner[],
) {
  await onASerialLine(api, async (written) => {
    await drop(page, name, file);
    await expect(page.getByText(`Polygon of ${corners.length} corners`)).toBeVisible();
    await shoot(page, `import-${name}`);
    await button(page, 'Make a notice').click();
    await choose(page, 'Notice', /marine mammals present, slow down/);
    await expect(preview(page).getByRole('button', { name: /^Split into \d+ parts/ })).toBeEnabled();
    await preview(page)
      .getByRole('button', { name: /^Thin and split/ })
      .hover();
    await shoot(page, `ways-out-${name}`);
    await preview(page)
      .getByRole('button', { name: /^Simplify 3 slots, at most/ })
      .click();
    await expect(preview(page)).toContainText(/3 of 3 slots.*covering all of it/s);
    await shoot(page, `simplified-${name}`);
    const { id, linkageId } = await publish(page, api);

    await expect.poll(() => written().some(notice(linkageId, 1))).toBe(true);
    const [polygon = []] = written().filter(notice(linkageId, 1)).map(polygonOf);
    expect(corners.filter((corner) => !isInside(corner, polygon))).toEqual([]);
    await api.post(`messages/${id}/cancel`);
  });
}

test('the right whale area goes from the dropped KMZ to the serial line', async ({ page, api }) => {
  test.skip(!existsSync(WHALES), 'no sample data');
  const unzipped = readFileSync(WHALES.replace(/z$/, 'l'), 'utf8');
  const corners = [...unzipped.matchAll(/(-8[\d.]+),([\d.]+),0/g)].map<Corner>(([, lon, lat]) => [
    Number(lon),
    Number(lat),
  ]);
  await fromDroppedFileToSerialLine(page, api, 'whales.kmz', readFileSync(WHALES), corners.slice(1));
});

test('an area of 120 corners goes from the dropped KML to the serial line', async ({ page, api }) => {
  const corners = Array.from({ length: 120 }, (_, i): Corner => {
    const radius = 0.05 + 0.015 * Math.sin((i * Math.PI) / 20);
    return [-75.7 + radius * Math.sin((i * Math.PI) / 60), 36.9 + radius * Math.cos((i * Math.PI) / 60)];
  });
  const kml = `<kml><Placemark><name>Nursery</name><LinearRing><coordinates>${corners.join(' ')}</coordinates></LinearRing></Placemark></kml>`;
  await fromDroppedFileToSerialLine(page, api, 'nursery.kml', Buffer.from(kml), corners);
});

test('a pasted warning shows its areas to choose from, and what could not be read', async ({ page }) => {
  await page.goto('/import');
  await field(page, 'Or paste a warning or a table').fill(`NAVAREA IV 7/26
FIRING IN AREAS BOUND BY:
A. 37-00N 075-50W, 37-00N 075-30W, 36-40N 075-30W, 36-40N 075-50W.
B. 37-02N 075-45W, 37-04N 075-40W, 37-02N 075-35W.
TARGET IN 36-5*.0N 075-40.0W.`);
  await expect(page.getByText(/line 5: "36-5\*\.0N 075-40\.0W\.?" looks like a position/)).toBeVisible();
  await expect(button(page, 'Choose what to send')).toBeDisabled();
  await expect(async () => {
    await page.mouse.click(...(await chartPoint(page, 0, 0)));
    await expect(page.getByRole('checkbox', { name: '7/26 A' })).toBeChecked({ timeout: 2000 });
  }).toPass();
  await page.getByRole('checkbox', { name: '7/26 B' }).check();
  await expectAccessible(page);
  await shoot(page, 'import-warning');
  await button(page, 'Make a notice').click();
  await expect(page.getByRole('combobox', { name: 'Notice', exact: true })).toHaveValue(/firing/);
  await expect(preview(page)).toContainText(/Polygon of 4 corners.*Polygon of 3 corners/s);
});

test('a warning gives its kind, times and number, stays in view, and its doubt must be looked at', async ({
  page,
  api,
}) => {
  const day = new Date(Date.now() + 3 * 86_400_000);
  const month = day.toLocaleString('en-US', { month: 'short', timeZone: 'UTC' });
  const group = (time: string) => `${day.toISOString().slice(8, 10)}${time}Z`;
  await page.goto('/import');
  await field(page, 'Or paste a warning or a table').fill(`NAV WARN 31/${day.toISOString().slice(2, 4)}
SEABED SURVEY ${group('0800')} TO ${group('1600')} ${month} IN AREA BOUNDED BY
37-00N 075-50W, 37-00N 075-40W, 36-54N 075-40W AND 36-54N 075-50W.
LEAST DEPTH 9 METRES. BERTH OF 2 NM REQUESTED. CANCEL NAV WARN 12/26.`);
  await expect(page.getByRole('checkbox', { name: /Needs a look/ })).toBeChecked();
  await expect(page.getByText(/"2 NM" is a berth/)).toHaveCount(1);
  await shoot(page, 'import-doubt');
  await button(page, 'Make a notice').click();

  const origin = page.getByRole('region', { name: 'What was imported' });
  await expect(origin.locator('.source-text [data-use=doubtful]')).toHaveText('2 NM');
  await expect(origin.locator('.source-text [data-use=unused]')).toContainText(['9 METRES']);
  await expect(origin).toContainText('It cancels NAV WARN 12/26');
  await expect(page.getByRole('combobox', { name: 'Notice', exact: true })).toHaveValue(/survey/i);
  await expect(preview(page)).toContainText('Polygon of 4 corners');
  await page.reload();
  await expect(button(page, 'Publish…')).toBeDisabled();
  await expect(button(page, 'Save draft')).toBeDisabled();
  await expectAccessible(page);
  await shoot(page, 'editor-with-warning');
  await page.getByRole('checkbox', { name: /I have checked/ }).check();
  const { id } = await publish(page, api);
  const date = day.toISOString().slice(0, 10);
  expect(await (await api.get(`messages/${id}`)).json()).toMatchObject({
    content: { start: `${date}T08:00:00Z`, end: `${date}T16:00:00Z`, text: expect.stringContaining('NAV WARN 31/') },
  });
  await api.post(`messages/${id}/cancel`);
});

test('a table in a grid is refused until the grid is named', async ({ page }) => {
  await drop(page, 'buoy.csv', Buffer.from('Name,Easting,Northing\nSpar,420000,4090000\n'));
  await expect(page.getByRole('alert')).toContainText('projected coordinates');
  await field(page, 'Grid or datum').fill('UTM 18N');
  await expect(page.getByText(/converted from UTM zone 18 north/)).toBeVisible();
  await expect(page.getByText(/36°57\.\d+'N/)).toBeVisible();
});

test('a long route is split with one click, and the choice can be taken back', async ({ page }) => {
  const rows = Array.from({ length: 20 }, (_, i) => `${i};${36.9 + (i % 3) / 100};${-76 + i / 50}`);
  await drop(page, 'approach.csv', Buffer.from(['WP;Lat;Lon', ...rows].join('\r\n')));
  await button(page, 'Make a route').click();
  await choose(page, 'Route type', /^Recommended$/);
  await expectAccessible(page);
  await preview(page)
    .getByRole('button', { name: /^Split into 3 parts 9 slots/ })
    .click();
  await expect(preview(page)).toContainText('Part 3');
  await button(page, 'Choose again').click();
  await preview(page)
    .getByRole('button', { name: /^Simplify/ })
    .click();
  await expect(preview(page)).toContainText(/of its 20 points are kept/);
  await field(page, 'Tolerance').fill('5');
  await expect(preview(page)).toContainText('Ways to make it fit');
});

test('tidal windows are proposed from a table and confirmed', async ({ page }) => {
  const day = new Date(Date.now() + 3 * 86_400_000).toISOString().slice(0, 10);
  const rows = [1, 2, 3, 2, 1, 1, 1, 2, 3, 2, 1].map((level, i) => `${day} ${10 + i}:00,${level}`);
  await drop(page, 'tide.csv', Buffer.from(['Date Time, Prediction', ...rows].join('\n')));
  await field(page, 'Required level').fill('2.5');
  await choose(page, "The table's levels", /^Metres/);
  await field(page, "The table's time zone").fill('+01:00');
  await field(page, 'Position').fill('36-57.0N 076-20.0W');
  await expect(page.locator('.side-body[aria-busy=false]')).toContainText('Proposed windows (2)');
  await page.getByRole('checkbox', { name: /16:30.* to 17:30/ }).check();
  await shoot(page, 'import-tide');
  await button(page, 'Confirm these windows').click();
  await expect(field(page, 'From (UTC)')).toHaveValue(`${day} 16:30`);
  await expect(field(page, 'Position')).toHaveValue(/^36°57\.000'N/);
});
