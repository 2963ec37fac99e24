import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { PASSWORD } from './support/servers';
import { button, confirm, expect, field, publish, test } from './support/test';

/** A network between the browser and the service that can be cut. */
async function cable(to: string) {
  const sockets = new Set<Socket>();
  let cut = false;
  const server = createServer((near) => {
    if (cut) return void near.destroy();
    const far = connect(Number(new URL(to).port), '127.0.0.1');
    near.pipe(far).pipe(near);
    for (const socket of [near, far]) sockets.add(socket.on('error', () => socket.destroy()));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  server.unref();
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    mend: () => (cut = false),
    cut() {
      cut = true;
      sockets.forEach((socket) => socket.destroy());
    },
  };
}

test('a lost server is announced loudly, and what was typed survives it and a reload', async ({ page, api }) => {
  const network = await cable(process.env.E2E_URL ?? '');
  await page.goto(`${network.url}/new/text`);
  await field(page, 'Text').fill('Typed before the outage');
  await expect(page.getByRole('contentinfo')).toContainText('Link up');

  network.cut();
  await expect(page.getByRole('alert').filter({ hasText: 'No contact with the server' })).toBeVisible();
  await expect(page.getByRole('contentinfo')).not.toContainText('Link up');
  await button(page, 'Save draft').click();
  await expect(page.getByText('The server did not answer')).toBeVisible();

  network.mend();
  await expect(page.getByText('No contact with the server')).toBeHidden();
  await page.reload();
  expect(await publish(page, api)).toMatchObject({ content: { text: 'Typed before the outage' } });
});

test('a server that is reached but cannot answer is announced as loudly', async ({ page }) => {
  await page.goto('/templates');
  await expect(page.getByRole('contentinfo')).toContainText('Link up');
  await page.route('**/api/v1/stations', (route) => route.fulfill({ status: 503, json: { detail: 'No database.' } }));
  await expect(page.getByRole('alert').filter({ hasText: 'has been failing' })).toContainText('No database.');
  await expect(page.getByRole('contentinfo')).not.toContainText('Link up');
});

test('publishing again after a lost answer makes no second message', async ({ page, api }) => {
  await page.goto('/new/text');
  await field(page, 'Text').fill('Onlyonce');
  await page.route(
    '**/api/v1/messages',
    async (route) => {
      await route.fetch();
      await route.abort();
    },
    { times: 1 },
  );
  await button(page, 'Publish…').click();
  await button(page, 'Publish').click();
  await expect(page.getByRole('dialog')).toContainText('may or may not');
  await confirm(page, 'Publish');

  expect(await (await api.get('messages?q=onlyonce')).json()).toMatchObject({ items: [{ state: 'active' }] });
});

test('an ended sign-in asks for the password over the form, which is kept', async ({ page, api, context }) => {
  await page.goto('/new/text');
  await expect(field(page, 'Text')).toBeVisible();
  await context.clearCookies();
  await field(page, 'Text').fill('Typed as the sign-in ended');
  await page.getByLabel('Password').fill(PASSWORD);
  await confirm(page, 'Sign in');

  expect(await publish(page, api)).toMatchObject({ content: { text: 'Typed as the sign-in ended' } });
});

test('the sign-in cookie alone changes nothing', async ({ page }) => {
  const answer = await page.request.post('/api/v1/templates', {
    data: { name: 'A', request: { content: { type: 'text' } } },
  });
  expect(answer.status()).toBe(403);
});
