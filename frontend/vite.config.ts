import react from '@vitejs/plugin-react';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { defineConfig, type Plugin } from 'vitest/config';
import { manual } from './scripts/manual.ts';

const outDir = '../target/classes/console';

/** The server hands out these copies, so nothing is compressed while it runs. */
const gzipCopies: Plugin = {
  name: 'gzip-copies',
  apply: (_, { command }) => command === 'build',
  closeBundle() {
    for (const name of readdirSync(outDir, { recursive: true, encoding: 'utf8' })) {
      if (/\.(js|css|pbf)$/.test(name)) {
        writeFileSync(join(outDir, `${name}.gz`), gzipSync(readFileSync(join(outDir, name)), { level: 9 }));
      }
    }
  },
};

export default defineConfig({
  plugins: [react(), manual, gzipCopies],
  build: {
    outDir,
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1200,
    reportCompressedSize: false,
    rolldownOptions: { input: ['index.html', 'api.html'] },
  },
  server: { proxy: { '/api': process.env.SHORECAST_URL ?? 'http://127.0.0.1:8080' } },
  test: { include: ['src/**/*.test.ts'] },
});
