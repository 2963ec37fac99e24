import { request } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, copyFileSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const PASSWORD = 'a test password';

/** Starts the packaged jar twice: as the service, and as the transponder of its station "Harbour". */
export default async function start(): Promise<() => Promise<void>> {
  const folder = mkdtempSync(join(tmpdir(), 'shorecast-e2e-'));
  // Under root the database runs as another user, who must be able to get in.
  chmodSync(folder, 0o755);
  copyFileSync(join(import.meta.dirname, '../../../target/shorecast.jar'), join(folder, 'shorecast.jar'));
  process.env.E2E_AIR = join(folder, 'air.nmea');
  const simulator = runJar(
    folder,
    ['simulate', '--port=0', '--slots-per-minute=2000'],
    /tcp:\/\/[\d.]+:\d+/,
    openSync(process.env.E2E_AIR, 'a'),
  );
  const service = runJar(folder, ['serve'], /(?<=ready at )http:\/\/[\d.]+:\d+/, 'pipe');
  const stop = async () => {
    await Promise.all([service.stop(), simulator.stop()]);
    rmSync(folder, { recursive: true, force: true });
  };
  try {
    const [link, url] = await Promise.all([simulator.ready, service.ready]);
    process.env.E2E_URL = url;
    process.env.E2E_KEY = await furnish(url, link);
  } catch (error) {
    await stop();
    throw error;
  }
  return stop;
}

function runJar(folder: string, args: string[], readyWord: RegExp, stdout: number | 'pipe') {
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java';
  const outside = Object.entries(process.env).filter(([name]) => !/^(SHORECAST|SPRING|SERVER)_/.test(name));
  const child = spawn(
    java,
    ['-Xmx512m', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-jar', 'shorecast.jar', ...args],
    {
      cwd: folder,
      env: {
        ...Object.fromEntries(outside),
        SERVER_PORT: '0',
        SHORECAST_FEEDS_COOPS_URL: 'none',
        SHORECAST_FEEDS_NDBC_URL: 'none',
        SHORECAST_ADMIN_PASSWORD: PASSWORD,
      },
      stdio: ['ignore', stdout, 'pipe'],
    },
  );
  const ended = once(child, 'exit');
  const ready = new Promise<string>((resolve, reject) => {
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream?.on('data', (chunk: Buffer) => {
        output += chunk.toString();
        const [found] = readyWord.exec(output) ?? [];
        if (found) resolve(found);
      });
    }
    ended.then(() => reject(new Error(`${args.join(' ')} ended:\n${output}`)), reject);
  });
  return {
    ready,
    async stop() {
      child.kill();
      await ended;
    },
  };
}

/** Adds the station, and gives an admin's API key. */
async function furnish(baseURL: string, link: string): Promise<string> {
  const admin = await request.newContext({
    baseURL,
    failOnStatusCode: true,
    extraHTTPHeaders: { Authorization: `Basic ${btoa(`admin:${PASSWORD}`)}` },
  });
  await admin.put('/api/v1/stations/harbour', {
    data: { name: 'Harbour', mmsi: '003669999', link, slotsPerMinute: 200, position: { lat: 36.96, lon: -76.2 } },
  });
  const made = await admin.post('/api/v1/api-keys', { data: { name: 'colleague', role: 'admin' } });
  return ((await made.json()) as { key: string }).key;
}
