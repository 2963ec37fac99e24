import type { Station } from '../src/api/types';
import { onAir, type Aired } from './support/air';
import { shoot } from './support/screenshots';
import {
  button,
  choose,
  clickChart,
  confirm,
  expect,
  expectAccessible,
  field,
  givenNotice,
  publish,
  selectedRow,
  test,
} from './support/test';

const mark = (name: string) => (message: Aired) => message.unsigned(0, 6) === 21 && message.text(43, 20) === name;

test.describe.configure({ mode: 'serial' });

test('an admin lets a station send marks, tests it, and lists the MMSIs', async ({ page, api }) => {
  await page.goto('/admin/stations');
  await button(page, 'Edit Harbour').click();
  await page.getByLabel('It accepts VDM too').check();
  await confirm(page, 'Save');
  expect(((await (await api.get('stations/harbour')).json()) as Station).acceptsVdm).toBe(true);

  await button(page, 'Test Harbour').click();
  await button(page, 'Send a test text').click();
  await expect(page.getByRole('dialog')).toContainText('It says that it transmitted the message');
  await shoot(page, 'station-test');
  await confirm(page, 'Close');

  await page.goto('/marks');
  await button(page, 'Change the list').click();
  await field(page, 'MMSIs').fill('993666001 - 993666010\n993666020');
  await confirm(page, 'Save');
  await expect(page.getByText('993666001-993666010, 993666020: 11 free')).toBeVisible();
});

test('a mark is placed by a click, and its cancel dialog says how long it may linger', async ({ page, api }) => {
  await page.goto('/marks');
  await page.getByRole('link', { name: 'New mark' }).click();
  await clickChart(page, 40, -30);
  await field(page, 'Name').fill('Wreck');
  await choose(page, 'Type of aid', 'Buoy, isolated danger');
  await page.getByRole('checkbox', { name: 'Harbour' }).check();
  await page.getByRole('checkbox', { name: /Training/ }).uncheck();
  await shoot(page, 'mark-form');
  await expectAccessible(page);
  await publish(page, api);

  const aired = await onAir(mark('WRECK'));
  expect([aired.unsigned(8, 30), aired.unsigned(38, 5), aired.unsigned(269, 1)]).toEqual([993666001, 28, 1]);
  await selectedRow(page).getByRole('button', { name: 'Cancel…' }).click();
  await expect(page.getByRole('dialog')).toContainText('10 to 36 minutes');
  await confirm(page, 'Cancel the message');
});

test('a notice is also marked at its corners, and the marks end with it', async ({ page, api }) => {
  const notice = await givenNotice(api, { notice: 10 });
  await page.goto(`/?message=${notice.id}`);
  await selectedRow(page).getByRole('button', { name: 'Also mark…' }).click();
  await page.getByText('At its corners').click();
  await expect(page.getByRole('group', { name: 'Mark 4' })).toBeAttached();
  await expect(page.getByRole('dialog').getByRole('alert')).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'Publish the marks' })).toBeInViewport();
  await shoot(page, 'also-mark');
  await confirm(page, 'Publish the marks');
  await onAir(mark('DIVERS DOWN 4'));
  await shoot(page, 'marks-on-watch');

  await api.post(`messages/${notice.id}/cancel`);
  await expect(page.getByRole('list', { name: 'Messages' }).getByText(/Mark: DIVERS DOWN/)).toHaveCount(0);
});

test('a set comes from a file, and is switched on and off together', async ({ page, api }) => {
  const gpx = `<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">
    <wpt lat="36.96" lon="-76.05"><name>Storm 1</name></wpt><wpt lat="36.97" lon="-76.07"><name>Storm 2</name></wpt></gpx>`;
  await page.goto('/marks/set');
  await field(page, 'Name of the set').fill('Storm');
  await page.getByRole('checkbox', { name: 'Harbour' }).check();
  await page
    .getByLabel('Add marks from a file')
    .setInputFiles({ name: 'storm.gpx', mimeType: 'text/xml', buffer: Buffer.from(gpx) });
  await expect(page.getByRole('group', { name: 'Mark 2' })).toBeAttached();
  await shoot(page, 'mark-set');
  await button(page, 'Save').click();

  await button(page, 'Switch on Storm').click();
  await confirm(page, 'Switch on');
  await onAir(mark('STORM 2'));
  await expect(page.getByRole('table')).toContainText('2 of 2 sent');
  await shoot(page, 'marks');
  await expectAccessible(page);
  await button(page, 'Switch off Storm').click();
  await confirm(page, 'Switch off');
  await expect(page.getByRole('table')).toContainText('Off');
  await api.delete('mark-sets/storm');
});

test('a station is given UDP and TAG blocks, or a log-in that is not shown again', async ({ page, api }) => {
  await page.goto('/admin/stations');
  await button(page, 'Add station').click();
  await field(page, 'Name').fill('Mast');
  await field(page, 'MMSI').fill('003661234');
  await page.getByText('UDP', { exact: true }).click();
  await field(page, 'Host and port').fill('127.0.0.1:47811');
  await field(page, 'Port that the unit sends to').fill('47812');
  await page.getByLabel(/UdPbC/).check();
  await page.getByText('TAG blocks').click();
  await field(page, 'TAG source (s)').fill('1');
  await shoot(page, 'station-udp');
  await confirm(page, 'Save');
  const stored = async () => (await (await api.get('stations/mast')).json()) as Station;
  expect(await stored()).toMatchObject({
    link: 'udp://127.0.0.1:47811?listen=47812&header=1',
    tagBlock: { source: '1' },
  });

  await button(page, 'Edit Mast').click();
  await page.getByText('TCP with TLS').click();
  await field(page, 'Host and port').fill('127.0.0.1:47811');
  await page.getByText('TAG blocks, log-in and certificates').click();
  await field(page, 'Log-in user').fill('vts');
  await page.getByLabel('Log-in password').fill('open sesame');
  await confirm(page, 'Save');
  await button(page, 'Edit Mast').click();
  await expect(page.getByLabel('Log-in password')).toHaveValue('');
  await confirm(page, 'Save');
  expect((await stored()).login).toEqual({ user: 'vts', hashed: false });
  await api.delete('stations/mast');
});
