import type { Page } from '@playwright/test';
import { join } from 'node:path';

/** With SCREENSHOTS set to a folder, a picture of the page by night and one by day are left there. */
export async function shoot(page: Page, name: string, fullPage = false): Promise<void> {
  const folder = process.env.SCREENSHOTS;
  if (!folder) return;
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await page.waitForTimeout(700);
    await page.screenshot({ path: join(folder, `${name}-${colorScheme}.png`), fullPage });
  }
}
