import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { button, choose, confirm, expect, expectAccessible, field, test } from './support/test';

test('a station is connected without editing a file, and its dead link raises an alarm', async ({ page }, {
  outputDir,
}) => {
  await page.goto('/admin/stations');
  await button(page, 'Add station').click();
  await field(page, 'Name').fill('Cape Henry');
  await field(page, 'MMSI').fill('12');
  await page.getByRole('combobox', { name: 'Port' }).fill(`${outputDir}/unplugged`);
  await button(page, 'Save').click();
  await expect(field(page, 'MMSI')).toHaveAccessibleDescription(/nine/);
  await expectAccessible(page);
  await field(page, 'MMSI').fill('003669998');
  await confirm(page, 'Save');

  await expect(page.getByRole('row', { name: /Cape Henry/ })).toContainText(/cape-henry.*baud=38400.*Link down/s);
  await expect(page.getByRole('banner').getByRole('alert')).toContainText(/Cape Henry/);
  await button(page, 'Acknowledge').click();
  await expect(page.getByRole('banner').getByRole('link', { name: /\d+ alarm/ })).toBeVisible();

  await button(page, 'Edit Cape Henry').click();
  await field(page, 'Slots a minute').fill('10');
  await confirm(page, 'Save');
  await expect(page.getByRole('contentinfo')).toContainText('0 of 10 slots');
  await button(page, 'Delete Cape Henry').click();
  await confirm(page, 'Delete');
  await expect(page.getByRole('contentinfo')).not.toContainText('Cape Henry');
});

test('the line shows what passes, as it passes', async ({ page, api }) => {
  await page.goto('/admin/stations');
  await page.getByRole('link', { name: 'Watch the line of Harbour' }).click();
  await api.post('messages', { data: { stations: ['harbour'], content: { type: 'text', text: 'Line check' } } });
  await expect(page.getByRole('log')).toContainText(/in +\$..ABK.*out !AIBBM/s);
});

test('a new viewer signs in, is offered nothing to change, and signs out', async ({ page, context }) => {
  await page.goto('/admin/users');
  await button(page, 'Add user').click();
  await field(page, 'User name').fill('admin');
  await choose(page, 'Role', /^Viewer/);
  await page.getByLabel('Password').fill('a long enough password');
  await page.getByLabel('Repeat it').fill('a long enough password');
  await button(page, 'Save').click();
  await expect(field(page, 'User name')).toHaveAccessibleDescription('Is in use.');
  await field(page, 'User name').fill('lookout');
  await page.getByLabel('Repeat it').fill('a long enough passwort');
  await button(page, 'Save').click();
  await expect(page.getByLabel('Repeat it')).toHaveAccessibleDescription('Is not the same as the password.');
  await page.getByLabel('Repeat it').fill('a long enough password');
  await confirm(page, 'Save');

  await context.clearCookies();
  await page.goto('/history');
  await field(page, 'User name').fill('lookout');
  await page.getByLabel('Password').fill('a mistyped password');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText(/password/);
  await expectAccessible(page);
  await page.getByLabel('Password').fill('a long enough password');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'History' })).toBeVisible();
  await expect(page.getByRole('link', { name: /New notice|Administration/ })).toHaveCount(0);

  await button(page, 'lookout').click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
});

test('an API key is shown once, works until it is revoked, and is in the audit trail', async ({ page, api }) => {
  await page.goto('/admin/api-keys');
  await button(page, 'Add key').click();
  await field(page, 'Name').fill('Port system');
  await confirm(page, 'Make the key');
  const headers = { Authorization: `Bearer ${await page.getByLabel('The key for').inputValue()}` };
  const status = async () => (await api.get('session', { headers, failOnStatusCode: false })).status();
  expect(await status()).toBe(200);

  await button(page, 'Revoke Port system').click();
  await confirm(page, 'Revoke');
  expect(await status()).toBe(401);
  await page.getByRole('link', { name: 'Audit trail' }).click();
  await expect(page.getByRole('row', { name: /api-key.revoke/ })).toContainText('Port system');
});

test('XYZ and WMS layers are fetched from their host once an admin has added them', async ({ page, api }) => {
  const asked: string[] = [];
  const tiles = createServer((request, response) => {
    asked.push(request.url ?? '');
    response.writeHead(404, { Connection: 'close' }).end();
  }).listen(0, '127.0.0.1');
  await once(tiles, 'listening');
  const host = `http://127.0.0.1:${(tiles.address() as AddressInfo).port}`;
  await api.put('chart-layers/enc', { data: { name: 'ENC', kind: 'wms', url: `${host}/wms`, layers: 'cells' } });

  await page.goto('/admin/chart-layers');
  await button(page, 'Add layer').click();
  await field(page, 'Name').fill('Marks');
  await field(page, 'Address').fill(`${host}/{z}/{x}/{y}.png`);
  await field(page, 'Credit shown on the chart').fill('<b>Port</b>');
  await Promise.all([page.waitForEvent('load'), button(page, 'Save').click()]);
  await page.getByRole('link', { name: 'Watch', exact: true }).click();

  await expect.poll(() => asked.join('\n')).toMatch(/^\/11\/\d+\/\d+\.png$/m);
  await expect.poll(() => asked.join('\n')).toMatch(/^\/wms\?.*LAYERS=cells/m);
  await expect(page.getByText('<b>Port</b>')).toBeVisible();
  await Promise.all([api.delete('chart-layers/enc'), api.delete('chart-layers/marks')]);
  await expect(button(page, 'Chart layers')).toBeHidden();
  tiles.close();
});
