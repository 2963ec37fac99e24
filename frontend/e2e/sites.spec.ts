import { onAir } from './support/air';
import { button, confirm, expect, expectAccessible, field, inHours, test } from './support/test';

test('a site is set up, and a reading entered by hand is plotted and goes on the air', async ({ page, api }) => {
  await page.goto('/admin/sites');
  await button(page, 'Add site').click();
  await field(page, 'Name').fill('Pier Head');
  await field(page, 'Position').fill('36 56.8N 076 19.8W');
  await page.getByRole('checkbox', { name: 'Harbour' }).check();
  await confirm(page, 'Save');
  expect(await (await api.get('alarms')).text()).not.toContain('pier-head');
  await api.post('sites/pier-head/observations', {
    data: { observedAt: inHours(-5), waterLevelM: 0.4, airTemperatureC: 3 },
  });

  await page.getByRole('link', { name: 'Pier Head' }).click();
  await expect(page.getByRole('region', { name: 'Air temperature' })).toContainText(
    /3 °C.*5 h.* ago.*Too old to send/s,
  );
  await button(page, 'Enter readings').click();
  await page.getByRole('textbox', { name: /^Water level/ }).fill('1.23');
  await confirm(page, 'Save the readings');

  await expect(page.getByRole('img', { name: /^Water level.*from 0.4 to 1.23/ })).toBeVisible();
  await expect(page.getByText(/^Broadcast: next/)).toBeVisible();
  const aired = await onAir((other) => other.fi === 31 && other.unsigned(201, 12) === 1123);
  expect(aired.signed(154, 11)).toBe(-1024);
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Watch', exact: true }).click();
  await expect(page.getByRole('link', { name: /Pier Head/ })).toContainText(/Fresh.*Transmitted/s);
  await api.delete('sites/pier-head');
});
