import { shoot } from './support/screenshots';
import {
  button,
  confirm,
  expect,
  expectAccessible,
  field,
  givenNotice,
  inHours,
  preview,
  publish,
  test,
} from './support/test';

test('a new notice starts empty and offers abandoned work back, and the chart follows a retyped position', async ({
  page,
}) => {
  await page.goto('/new/area-notice');
  await field(page, 'Text').fill('Berth 4–6');
  await field(page, 'Centre').fill('36 58N 076 10W');
  await field(page, 'Radius').fill('2 cables');
  await field(page, 'Centre').fill('37 30N 075 30W');
  await expect(async () => {
    await page.mouse.move(0, 0);
    await page.waitForTimeout(700);
    await page.getByRole('application').hover();
    expect(await page.locator('.chart-cursor').textContent()).toMatch(/^37°(29|30)/);
  }).toPass({ timeout: 20_000 });

  await page.getByRole('link', { name: 'New notice' }).click();
  await expect(field(page, 'Text')).toHaveValue('');
  await expect(page.getByText('You left one unfinished: Berth 4–6')).toBeVisible();
  await button(page, 'Go on with that one').click();
  await expect(field(page, 'Text')).toHaveValue('Berth 4–6');
  await page.reload();
  await expect(field(page, 'Text')).toHaveValue('Berth 4–6');
});

test('a revision lists only what was changed, and the cancel dialog says whether ships are told', async ({
  page,
  api,
}) => {
  const { id } = await givenNotice(api, { text: 'Dredger' });
  await page.goto(`/messages/${id}/edit`);
  await field(page, 'Text').fill('Dredger – keep clear');
  await expect(preview(page)).toContainText('DREDGER - KEEP CLEAR');
  await expect(page.getByRole('combobox', { name: 'Edition' })).toBeHidden();
  await button(page, 'Publish the revision…').click();
  await expect(page.getByRole('dialog').locator('.note', { hasText: 'What you changed' }).locator('dt')).toHaveText([
    'Text',
  ]);
  await shoot(page, 'revision');
  await publish(page, api);
  await page.getByRole('link', { name: 'Details' }).click();
  await page.getByRole('tab', { name: 'Revisions' }).click();
  await expect(page.getByRole('table', { name: 'Revisions' }).getByRole('row').nth(1).locator('dt')).toHaveText([
    'Text',
  ]);

  await page.getByRole('button', { name: /^Cancel/ }).click();
  await expect(page.getByRole('dialog')).toContainText('Ships will be told to remove it.');
  await confirm(page, 'Cancel the message');

  const later = await givenNotice(api, { start: inHours(40), end: inHours(42) });
  await page.goto(`/messages/${later.id}`);
  await page.getByRole('button', { name: /^Cancel/ }).click();
  await expect(page.getByRole('dialog')).toContainText('No ship has it');
  await confirm(page, 'Cancel the message');
});

test('on a tablet the menu is short, met/hydro is in groups, and Publish stays in view', async ({ page }) => {
  await page.setViewportSize({ width: 820, height: 1180 });
  await page.goto('/history');
  await button(page, 'Other kinds of message').click();
  await expect(page.getByRole('menuitem')).toHaveCount(6);
  await page.getByRole('menuitem', { name: 'More' }).click();
  await shoot(page, 'menu');
  await page.getByRole('menuitem', { name: 'Met/hydro' }).click();
  await expect(page.getByRole('group', { name: 'Waves' }).getByLabel('Swell height')).toBeAttached();
  await expect(button(page, 'Publish…')).toBeInViewport({ ratio: 1 });
  await shoot(page, 'tablet-upright');
  await page.setViewportSize({ width: 1024, height: 768 });
  await expect(button(page, 'Publish…')).toBeInViewport({ ratio: 1 });
  expect((await page.locator('.top-bar').boundingBox())?.height).toBeLessThan(50);
  await shoot(page, 'tablet-level');
});

test('an admin adds a webhook and copies its secret', async ({ page, context, api }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/admin/webhooks');
  await button(page, 'Add webhook').click();
  await field(page, 'Name').fill('Port system');
  await field(page, 'Address').fill(`${process.env.E2E_URL ?? ''}/nobody`);
  await page.getByRole('checkbox', { name: 'Message states' }).uncheck();
  await confirm(page, 'Save');
  await button(page, 'Copy').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    await page.getByLabel('The secret for').inputValue(),
  );
  await shoot(page, 'webhooks');
  expect(await (await api.get('webhooks')).json()).toMatchObject({ items: [{ id: 'port-system', events: ['alarm'] }] });
  await button(page, 'Delete port-system').click();
  await confirm(page, 'Delete');
});

test('the manual and the documentation of the API come from the jar', async ({ page }) => {
  await page.goto('/history');
  await page.goto((await page.getByRole('link', { name: 'Help' }).getAttribute('href')) ?? '');
  await expect(page.getByRole('heading', { name: 'Put a notice on the air' })).toBeVisible();
  await expect(page.getByRole('img', { name: 'The watch screen' })).not.toHaveJSProperty('naturalWidth', 0);
  await expectAccessible(page);
  await shoot(page, 'help');
  await page.getByRole('link', { name: 'fitting', exact: true }).click();
  await expect(page).toHaveURL(/help\/fitting/);

  await page.goto('/api.html');
  await page.getByRole('button', { name: /^GET \/api\/v1\/session/ }).click();
  await button(page, 'Try it out').click();
  await button(page, 'Execute').click();
  await expect(page.locator('.live-responses-table')).toContainText('"admin"');
  await shoot(page, 'api');
});
