import type { APIRequestContext } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Station } from '../../src/api/types';
import { messagesIn, type Aired } from './air';
import { expect } from './test';

/** Moves the station Harbour to a pseudo-terminal while `work` runs, and lets that read what was written to it. */
export async function onASerialLine(api: APIRequestContext, work: (written: () => Aired[]) => Promise<void>) {
  const folder = mkdtempSync(join(tmpdir(), 'shorecast-serial-'));
  const device = join(folder, 'tty');
  const socat = spawn('socat', [`pty,raw,echo=0,link=${device}`, 'stdio']);
  const ended = once(socat, 'exit');
  let lines = '';
  socat.stdout.on('data', (chunk: Buffer) => (lines += chunk.toString('ascii')));
  const { name, mmsi, link, slotsPerMinute, position } = (await (await api.get('stations/harbour')).json()) as Station;
  const settings = { name, mmsi, link, slotsPerMinute, position };
  try {
    await expect.poll(() => existsSync(device)).toBe(true);
    await api.put('stations/harbour', {
      data: { ...settings, link: `serial:${device}?baud=38400`, expectAck: false, rangeNm: 1000 },
    });
    await work(() => messagesIn(lines));
  } finally {
    await api.put('stations/harbour', { data: settings });
    socat.kill();
    await ended;
    rmSync(folder, { recursive: true, force: true });
  }
}
