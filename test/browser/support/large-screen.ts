import { expect } from 'vitest';

/** Runs `job` on the same page at 1920 × 1080, and saves what it shows. */
export async function onLargeScreen(page, deviceScaleFactor, name, job) {
  const viewport = { width: 1920, height: 1080 };
  const large = await page.context().browser().newPage({ viewport, deviceScaleFactor });
  const faults = [];
  large.on('pageerror', (error) => faults.push(error.stack));
  try {
    await large.goto(page.url());
    await large.addStyleTag({ content: 'div#map{width:100vw;height:100vh}' });
    await job(large);
    await large.screenshot({ path: `build/screenshots/${name.replaceAll(' ', '-')}@${deviceScaleFactor}x.png` });
    expect(faults).toEqual([]);
  } finally {
    await large.close();
  }
}
