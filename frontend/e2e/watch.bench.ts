// BENCHMARK=1 npx playwright test. It prints figures, and judges none of them.
import { button, expect, givenNotice, test } from './support/test';

const COUNT = 2000;
const STATIONS = 7;
const WATCHED_MS = 40_000;

test('the watch screen with 2,000 messages', async ({ page, api }) => {
  test.setTimeout(900_000);
  for (let i = 0; i < STATIONS; i++) {
    await api.put(`stations/s${i}`, {
      data: { name: `Station ${i}`, mmsi: `00367${i}001`, link: 'simulator:', slotsPerMinute: 20 },
    });
  }
  const publish = (i: number, text: string) => {
    const center = { lat: 36.8 + (i % 40) / 120, lon: -76.5 + Math.floor(i / 40) / 90 };
    return givenNotice(
      api,
      { notice: [12, 35, 40][i % 3], text, areas: [{ shape: 'circle', center, radiusM: 400 }] },
      { stations: [`s${i % STATIONS}`], every: 'PT1H' },
    );
  };
  for (let i = 0; i < COUNT; i++) await publish(i, `Lot ${i}`);
  async function timed(name: string, work: () => Promise<unknown>) {
    const began = performance.now();
    await work();
    console.log(`${name}: ${Math.round(performance.now() - began)} ms`);
  }

  const rows = page.getByRole('list', { name: 'Messages' }).locator('li');
  const counted = (count: number) => page.getByText(`In force and coming (${count})`).waitFor();
  await timed('First list', () => page.goto('/').then(() => counted(COUNT)));
  await button(page, 'Show every message').click();
  await page.waitForTimeout(2000);
  const pauses = await page.evaluate(async (ms) => {
    const seen: number[] = [];
    new PerformanceObserver((list) => seen.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: 'longtask',
    });
    await new Promise((done) => setTimeout(done, ms));
    return seen;
  }, WATCHED_MS);
  const blocked = pauses.reduce((sum, pause) => sum + pause, 0);
  console.log(
    `Pauses over 50 ms in ${WATCHED_MS / 1000} s: ${pauses.length}, ${Math.round(blocked)} ms in all, longest ${Math.max(0, ...pauses)} ms`,
  );
  for (let i = 1; i <= 3; i++)
    await timed("A colleague's notice shows", () => publish(i, 'New').then(() => counted(COUNT + i)));
  await timed('Selecting a row', () =>
    rows
      .nth(3)
      .locator('.row')
      .click()
      .then(() => page.locator('li[data-selected]').waitFor()),
  );
  await timed('Searching', () =>
    page
      .getByRole('searchbox')
      .fill('lot 1999')
      .then(() => page.getByText(/The filter hides 200\d/).waitFor()),
  );
  await expect(rows.first()).toContainText('LOT 1999');
});
