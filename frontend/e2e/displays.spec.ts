import { button, choose, expect, expectAccessible, field, givenNotice, preview, publish, test } from './support/test';

test('the editor says what OpenCPN will show, draws that, and mends it in one click', async ({ page, api }) => {
  const areas = [{ shape: 'sector', center: { lat: 36.98, lon: -76.15 }, radiusM: 1500, fromDeg: 315, toDeg: 45 }];
  const { id } = await givenNotice(api, { areas });
  await page.goto(`/messages/${id}/edit`);
  await expect(preview(page)).toContainText('OpenCPN shows it wrong. A sector across north');

  await page.getByRole('checkbox', { name: 'Draw it as OpenCPN shows it' }).check();
  await expect(page.locator('.chart-legend')).toContainText('As OpenCPN shows it');
  await expectAccessible(page);
  await button(page, 'Draw it portably').click();
  await expect(preview(page)).toContainText('OpenCPN shows it right.');

  expect(await publish(page, api)).toMatchObject({
    drawing: 'portable',
    asReceived: {
      areas: [
        { fromDeg: 315, toDeg: 359 },
        { fromDeg: 0, toDeg: 45 },
      ],
    },
  });
});

test('a forgotten minus is pointed out, and must be ticked off before publishing', async ({ page, api }) => {
  const { id } = await givenNotice(api);
  await page.goto(`/messages/${id}/edit`);
  await field(page, 'Centre').fill('36.92 76.3');
  await expect(preview(page)).toContainText('Did you mean 36.92, -76.3');

  await button(page, 'Publish the revision…').click();
  const tick = page.getByRole('checkbox', { name: /^The position is right/ });
  await expect(tick).toBeVisible();
  await expect(button(page, 'Publish')).toBeDisabled();
  await tick.check();
  expect(await publish(page, api)).toMatchObject({ outOfRange: true });
  await api.post(`messages/${id}/cancel`);
});

test('a new station is portable, and is proposed for what is drawn in its range', async ({ page, api }) => {
  await page.goto('/admin/stations');
  await button(page, 'Add station').click();
  await expect(page.getByRole('combobox', { name: 'How notices and weather are drawn' })).toHaveValue(/^Portable/);
  await api.put('stations/cape', {
    data: { name: 'Cape', mmsi: '009995001', link: 'simulator:?ships=0', position: '-34.35 18.5', drawing: 'portable' },
  });

  const { id } = await givenNotice(api);
  await page.goto(`/messages/${id}/edit`);
  await field(page, 'Centre').fill('-34.4 18.6');
  await button(page, 'Send from there').click();
  await page.getByText('For technicians').click();
  await choose(page, 'Drawing', 'Portable');

  expect(await publish(page, api)).toMatchObject({ stations: ['cape'], outOfRange: false, drawing: 'portable' });
  await api.post(`messages/${id}/cancel`);
  await api.delete('stations/cape');
});
