import type { Page } from '@playwright/test';
import { shoot } from './support/screenshots';
import { button, confirm, expect, expectAccessible, field, givenNotice, preview, test } from './support/test';

async function inspect(page: Page, name: string) {
  await expectAccessible(page);
  await shoot(page, name);
}

test('an operator asks a ship for her persons on board, and reads the answer beside the question', async ({ page }) => {
  await page.goto('/traffic');
  await field(page, 'Find a ship').fill('ferry');
  await expect(page.getByRole('row')).toHaveCount(2);
  await page.getByRole('button', { name: /^Ask/ }).click();
  await inspect(page, 'ask');
  await confirm(page, 'Send the question');
  await expect(page.locator('.answer')).toContainText(/Persons on board.*212.*From SIM FERRY/);
  await inspect(page, 'answer');

  await page.goto('/traffic?tab=received');
  await expect(page.getByRole('row', { name: /SIM FERRY/ })).toContainText('212');
  await inspect(page, 'received');
  await page.getByRole('tab', { name: 'Channel load' }).click();
  await expect(page.getByRole('row', { name: /Training/ })).toContainText(/[1-9]\d* of 4500/);
  await inspect(page, 'load');
});

test('a notice lists the ships inside it, and a destination is picked by name', async ({ page, api }) => {
  const areas = [{ shape: 'circle', center: { lat: 36.9527, lon: -76.3446 }, radiusM: 600 }];
  const { id } = await givenNotice(api, { areas }, { stations: ['training'], draft: true });
  await page.goto(`/messages/${id}`);
  await expect(page.locator('section', { hasText: 'Ships inside now' })).toContainText('SIM TUG');
  await expect(page.locator('section', { hasText: 'Ships inside now' })).not.toContainText('SIM TANKER');
  await inspect(page, 'inside');

  await page.getByRole('link', { name: /Edit|Revise/ }).click();
  const destination = page.getByRole('combobox', { name: 'To one ship' });
  await destination.fill('211000001');
  await expect(preview(page)).toContainText('has not been heard');
  await destination.fill('tug');
  await expect(page.getByRole('option', { name: /SIM/ })).toHaveCount(1);
  await page.getByRole('option', { name: /SIM TUG/ }).click();
  await expect(destination).toHaveValue(/^\d{9}$/);
  await expect(destination).toHaveAccessibleDescription(/SIM TUG, heard/);
  await expect(preview(page)).not.toContainText('has not been heard');
  await inspect(page, 'destination');
  await button(page, 'Save draft').click();
  await expect(page.locator('li[data-selected]')).toContainText('To SIM TUG');
  await page.getByRole('link', { name: 'History' }).click();
  await field(page, 'Search').fill('sim tug');
  await expect(page).toHaveURL(/q=sim/);
  await expect(page.locator('tbody tr', { hasNotText: 'SIM TUG' })).toHaveCount(0);
  await page.locator(`a[href="/messages/${id}"]`).click();
  await expect(page.getByText(/^SIM TUG \(MMSI/)).toBeVisible();
  await page.goBack();
  await expect(field(page, 'Search')).toHaveValue('sim tug');
  await api.delete(`messages/${id}`);
});

test('pasted sentences are explained and drawn, and a damaged one says why not', async ({ page }) => {
  await page.goto('/decoder');
  await field(page, 'Sentences').fill(
    [
      '!AIVDM,1,1,,A,802MN7h0EP7AduT@0?0MvrB1=G;42q0000,4*21',
      '!AIBBM,1,1,4,1,8,05l0BiAD80k1@DP,2*17',
      '!AIBBM,1,1,4,1,8,05l0BiAD80k1@DP,2*18',
      '!ABVDM,1,1,,A,75M:Ih00owvv,0*61',
    ].join('\n'),
  );
  await expect(page.getByRole('article')).toHaveText([
    /Area notice.*42°15/,
    /KEEP CLEAR/,
    /checksum is 18/,
    /Sender 1003669999/,
  ]);
  await page.getByRole('application').hover();
  await expect(page.locator('.chart-cursor')).toHaveText(/^42°1[45].*070°(29|30)/);
  await inspect(page, 'decoder');
});

test('an admin makes a simulated station misbehave, sees the alarm, and mends it', async ({ page, api }) => {
  await api.put('stations/faulty', { data: { name: 'Faulty', mmsi: '009991001', link: 'simulator:' } });
  await page.goto('/admin/stations');
  const row = page.getByRole('row', { name: /Faulty/ });
  for (const health of ['Transmitter failing', 'Link up']) {
    await row.getByRole('button', { name: /^(Edit|Change)/ }).click();
    await page.getByText('Make it misbehave').click();
    await page.getByRole('checkbox', { name: /^Alarm 001/ }).click();
    await confirm(page, 'Save');
    await expect(row).toContainText(health);
  }
  await api.delete('stations/faulty');
});
