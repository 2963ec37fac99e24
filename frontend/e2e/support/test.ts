import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type APIRequestContext, type Page } from '@playwright/test';
import type { Message } from '../../src/api/types';
import { PASSWORD } from './servers';

export { expect };

let signedIn: Awaited<ReturnType<APIRequestContext['storageState']>> | undefined;

/**
 * `page` is signed in as admin. `api` is a colleague with an admin's key; its paths are relative, as in 'messages'.
 * Every test fails on a script error, a breach of the content security policy, or a request to another host.
 */
export const test = base.extend<{ api: APIRequestContext; complaints: string[] }>({
  baseURL: process.env.E2E_URL,
  async storageState({ playwright, baseURL }, use) {
    if (!signedIn) {
      const browser = await playwright.request.newContext({ baseURL, failOnStatusCode: true });
      await browser.post('/api/v1/session', { data: { username: 'admin', password: PASSWORD } });
      signedIn = await browser.storageState();
    }
    await use(signedIn);
  },
  async api({ playwright, baseURL }, use) {
    await use(
      await playwright.request.newContext({
        baseURL: `${baseURL ?? ''}/api/v1/`,
        storageState: { cookies: [], origins: [] },
        failOnStatusCode: true,
        extraHTTPHeaders: { Authorization: `Bearer ${process.env.E2E_KEY ?? ''}` },
      }),
    );
  },
  complaints: [
    async ({ context }, use) => {
      const complaints: string[] = [];
      context.on('weberror', (failure) => complaints.push(String(failure.error().stack)));
      context.on('console', (line) => /Content.Security.Policy/i.test(line.text()) && complaints.push(line.text()));
      context.on(
        'request',
        (sent) => !/^(blob:)?http:\/\/127\.0\.0\.1:/.test(sent.url()) && complaints.push(sent.url()),
      );
      await use(complaints);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],
});

export const field = (page: Page, label: string) => page.getByRole('textbox', { name: label, exact: true });
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const preview = (page: Page) => page.getByRole('region', { name: 'Preview' });
export const selectedRow = (page: Page) => page.locator('li[data-selected]');

export async function choose(page: Page, label: string, option: string | RegExp): Promise<void> {
  await page.getByRole('combobox', { name: label, exact: true }).click();
  await page.getByRole('option', { name: option }).click();
}

export async function confirm(page: Page, name: string): Promise<void> {
  await page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

/** Publishes from the editor, and gives the message as the server has it. */
export async function publish(page: Page, api: APIRequestContext): Promise<Message> {
  if (!(await page.getByRole('dialog').isVisible())) await page.getByRole('button', { name: /^Publish.*…$/ }).click();
  await confirm(page, 'Publish');
  await page.waitForURL(/message=/);
  return read(api, new URL(page.url()).searchParams.get('message') ?? '');
}

export const read = async (api: APIRequestContext, id: string) =>
  (await (await api.get(`messages/${id}`)).json()) as Message;

export const inHours = (hours: number) => `${new Date(Date.now() + hours * 3_600_000).toISOString().slice(0, 16)}:00Z`;

/** A colleague's notice on the station Harbour. */
export async function givenNotice(
  api: APIRequestContext,
  content: object = {},
  request: object = {},
): Promise<Message> {
  const areas = [{ shape: 'circle', center: { lat: 36.98, lon: -76.15 }, radiusM: 500 }];
  const data = {
    stations: ['harbour'],
    ...request,
    content: { type: 'area-notice', notice: 12, end: inHours(2), areas, ...content },
  };
  return (await (await api.post('messages', { data })).json()) as Message;
}

/** A point of the chart, in pixels from its middle. */
export async function chartPoint(page: Page, dx: number, dy: number): Promise<[number, number]> {
  const { x = 0, y = 0, width = 0, height = 0 } = (await page.getByRole('application').boundingBox()) ?? {};
  return [x + width / 2 + dx, y + height / 2 + dy];
}

export async function clickChart(page: Page, dx: number, dy: number): Promise<void> {
  await expect(page.locator('.chart-prompt')).toBeVisible();
  await page.mouse.click(...(await chartPoint(page, dx, dy)));
}

export async function expectAccessible(page: Page, onlyRule?: string): Promise<void> {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'], ...(onlyRule && { runOnly: [onlyRule] }) })
    .analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect
    .soft(
      serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary ?? ''}`)),
      page.url(),
    )
    .toEqual([]);
}
