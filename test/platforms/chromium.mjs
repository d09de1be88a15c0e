// Pages in headless Chromium.
import { createRequire } from "node:module";
import { join } from "node:path";
import { chromium, tool } from "./tools.mjs";

export const TIMEOUT = 120_000;

/** Calls `use` with a new page, and closes the browser afterwards. */
export async function withPage(use) {
  const playwright = createRequire(join(tool("playwright"), "../package.json"))("playwright-core");
  const browser = await playwright.chromium.launch({
    executablePath: chromium(),
    // The browser is kept from its maker's services.
    args: ["--disable-quic", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  try {
    return await use(await browser.newPage());
  } finally {
    await browser.close();
  }
}

/** The next text that the page prints with `console[type]`. Rejects if the page throws first. */
export const printed = (page, type) =>
  new Promise((resolve, reject) => {
    page.once("pageerror", reject);
    page
      .waitForEvent("console", { predicate: (message) => message.type() === type, timeout: TIMEOUT })
      .then((message) => resolve(message.text()), reject);
  });

/** The text of the element that the page at `url` comes to show. Rejects if the page throws first. */
export const textAt = (url, selector) =>
  withPage(
    (page) =>
      new Promise((resolve, reject) => {
        page.once("pageerror", reject);
        page
          .goto(url, { timeout: TIMEOUT })
          .then(() => page.textContent(selector, { timeout: TIMEOUT }))
          .then(resolve, reject);
      }),
  );
