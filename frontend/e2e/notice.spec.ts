import type { Page } from '@playwright/test';
import { notice, onAir } from './support/air';
import {
  button,
  chartPoint,
  choose,
  clickChart,
  expect,
  field,
  preview,
  publish,
  selectedRow,
  test,
} from './support/test';

const shape = (page: Page, name: string) =>
  page.getByRole('radiogroup', { name: 'Shape' }).last().getByText(name).click();

async function drag(page: Page, from: [number, number], to: [number, number]) {
  await page.mouse.move(...(await chartPoint(page, ...from)));
  await page.mouse.down();
  await page.mouse.move(...(await chartPoint(page, ...to)), { steps: 3 });
  await page.mouse.up();
}

test('divers down, 300 m around here, for two hours, takes eight actions', async ({ page, api }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'New notice' }).click();
  await expect(page.getByRole('combobox', { name: /^Notice/ })).toBeFocused();
  await page.keyboard.type('divers');
  await page.keyboard.press('Enter');
  await clickChart(page, 0, 0);
  await field(page, 'Radius').fill('300');
  await button(page, '2 h').click();
  await button(page, 'Publish…').click();
  await expect(page.getByRole('dialog')).toContainText(/divers down.*300 m around 36°57.*All ships in range.*Harbour/s);
  const message = await publish(page, api);

  const aired = await onAir(notice(message.linkageId, 10));
  expect([120, 121]).toContain(aired.unsigned(93, 18));
  // The chart opened on the station.
  expect(aired.signed(111 + 5, 25) / 60_000).toBeCloseTo(-76.2, 2);
  expect(aired.signed(111 + 30, 24) / 60_000).toBeCloseTo(36.96, 2);
  expect(aired.unsigned(111 + 57, 12) * 10 ** aired.unsigned(111 + 3, 2)).toBe(300);
  await expect(selectedRow(page)).toContainText(/Active.*left.*Transmitted.*next in/s);
});

test('every shape can be drawn and dragged, and the form keeps in step', async ({ page }) => {
  await page.goto('/new/area-notice');
  await choose(page, 'Notice', /entry prohibited/i);

  await clickChart(page, 0, 0);
  await clickChart(page, 50, 0);
  const radius = Number(await field(page, 'Radius').inputValue());
  await drag(page, [50, 0], [100, 0]);
  expect(Number(await field(page, 'Radius').inputValue()) / radius).toBeCloseTo(2, 1);

  await shape(page, 'Sector');
  await clickChart(page, 0, -100);
  await clickChart(page, 100, 0);
  await expect(preview(page)).toContainText(/Sector from (000|359)° to 09[01]°/);
  await drag(page, [100, 0], [0, 100]);
  await expect(field(page, 'Clockwise to bearing')).toHaveValue(/^1(79|80|81)$/);

  await shape(page, 'Rectangle');
  await clickChart(page, 100, -50);
  await clickChart(page, 0, 0);
  await drag(page, [0, -50], [50, 0]);
  await expect(preview(page)).toContainText(/Rectangle.*turned (89|90|91)°/);

  await shape(page, 'Polygon');
  await clickChart(page, -100, 0);
  await clickChart(page, 100, 0);
  await clickChart(page, 0, -100);
  await button(page, 'Done').click();
  await drag(page, [0, 0], [0, 80]);
  await expect(preview(page)).toContainText('Polygon of 4 corners');
  await page.keyboard.down('Alt');
  await page.mouse.click(...(await chartPoint(page, 0, -100)));
  await page.keyboard.up('Alt');
  await expect(preview(page)).toContainText('Polygon of 3 corners');

  await shape(page, 'Line');
  await expect(preview(page)).toContainText('through 3 points');
  await shape(page, 'Point');
  await page.getByRole('application').press('Enter');
  await expect(preview(page)).toContainText(/At 36°57\.\d+'N 076°1/);
});

test('the preview shows faults beside their fields, the text as ships read it, and the size', async ({ page }) => {
  await page.goto('/new/area-notice');
  await expect(preview(page)).toContainText('Still needed');
  await choose(page, 'Notice', /dredging/i);
  await field(page, 'Centre').fill('36 75.0N 076 18.0W');
  await expect(field(page, 'Centre')).toHaveAccessibleDescription(/minutes/i);
  await field(page, 'Centre').fill('36 55,2N 76 18W');
  await field(page, 'Radius').fill('1.5');
  await page.getByRole('radiogroup', { name: 'Unit' }).getByText('NM').click();
  await field(page, 'Text').fill('Café pier');
  await expect(field(page, 'Centre')).toHaveValue("36°55.200'N 076°18.000'W");
  await expect(preview(page)).toContainText(/2 of 3 slots.*1.5 NM around.*CAFE PIER/s);

  await button(page, 'Show the sentences').click();
  await expect(page.getByRole('dialog')).toContainText(/!AIBBM.*!AIVDM/s);
  await page.keyboard.press('Escape');

  await field(page, 'Text').fill('a@b');
  await expect(field(page, 'Text')).toHaveAccessibleDescription(/@/);
  await field(page, 'Text').fill('');
  await shape(page, 'Line');
  await field(page, 'Points').fill(
    Array.from({ length: 24 }, (_, i) => `36 ${30 + i}N 76 ${10 + (i % 2)}W`).join('\n'),
  );
  await expect(preview(page)).toContainText('4 slots; the limit is 3');
});
