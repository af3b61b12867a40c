/** A short journey through the built app in Firefox and WebKit. docs/saving.md says what it needs. */
import assert from "node:assert/strict";
import { after, before, beforeEach, describe, test } from "node:test";
import { preview } from "vite";
import { DRIVERS, until } from "./drivers.mjs";

const TRIES = 6;
const button = (name) => `//button[normalize-space()="${name}" or @aria-label="${name}"]`;
const EDGE_LIST = '//textarea[@aria-label="Edge list"]';
const NAME = '//input[@aria-label="Document name"]';

const outDir = process.env.EDGEWISE_SITE ?? "dist/app";
const server = await preview({ configFile: false, build: { outDir }, preview: { host: "127.0.0.1", port: 0 } });
const [site] = server.resolvedUrls.local;
after(() => server.close());

/** Runs in the page: the next save is kept busy, and the page is left in the middle of it. */
function leaveDuringNextSave(address) {
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (...args) {
    IDBObjectStore.prototype.put = put;
    const end = performance.now() + 2000;
    const keepBusy = () => performance.now() < end && (this.count().onsuccess = keepBusy);
    keepBusy();
    location.assign(address);
    return put.apply(this, args);
  };
  addEventListener("pageshow", ({ persisted }) => (window.cameBack = persisted));
}

for (const [engine, launch] of Object.entries(DRIVERS)) {
  describe(engine, () => {
    let page;
    before(async () => (page = await launch()));
    beforeEach(async () => {
      await page.goto(site);
      await until("an answer", () => page.run(() => document.querySelector(".measures") !== null));
    });
    after(() => page?.quit());
    const read = (path) =>
      page.run((path) => {
        const element = document.evaluate(path, document, null, XPathResult.FIRST_ORDERED_NODE_TYPE).singleNodeValue;
        return element && (element.value || element.textContent);
      }, path);
    const shows = (path, text) => until(`“${text}” in ${path}`, async () => (await read(path))?.includes(text));
    const saved = () => shows(button("Saved"), "Saved");

    async function renameAndLeave(name) {
      await page.run(leaveDuringNextSave, `${site}icon.svg`);
      await page.type(NAME, `${name}\n`);
      await until("the page to be left", () => page.run(() => location.pathname.endsWith(".svg")));
    }

    test("solves, plays, and keeps typed lines and earlier versions", async (context) => {
      context.diagnostic(page.version);
      await shows('//*[@aria-label="Result"]', "42");
      await page.click(button("Play"));
      const step = () => page.run(() => document.querySelector("[aria-label=Step]").value);
      await until("a second step", async () => ["1", "2", "3"].includes(await step()));
      await page.click(button("Edge list"));
      await page.run(() => document.querySelector("textarea").select());
      await page.type(EDGE_LIST, "a b 20\nb c oops\nb d 17\n");
      await saved();
      await page.goto(site);
      await page.click(button("Edge list"));
      await shows(EDGE_LIST, "b c oops\nb d 17");
      await page.click(button("Saved"));
      await page.click(button("Earlier versions"));
      await shows('//*[@role="dialog"]', "Harbour");
      await page.click('//li[contains(., "Harbour")]//button[.="Restore"]');
      await shows(EDGE_LIST, "Harbour");
      await saved();
    });

    test(`left during a save ${TRIES} times, it keeps each edit and is never locked`, async () => {
      for (let attempt = 1; attempt <= TRIES; attempt++) {
        await renameAndLeave(`try${attempt}`);
        await page.goto(site);
        await shows(NAME, `try${attempt}`);
        await saved();
        assert.equal(await read('//*[@role="alert"]'), null);
      }
    });

    test("goes on saving after Back", async (context) => {
      await renameAndLeave("left");
      await page.run(() => void setTimeout(() => history.back()));
      await shows(NAME, "left");
      context.diagnostic(`from the back/forward cache: ${await page.run(() => window.cameBack === true)}`);
      await page.type(NAME, "back\n");
      await saved();
      // Puppeteer loses track of a page that came from the cache, so the page moves on by itself.
      await page.run((address) => void setTimeout(() => location.assign(address)), `${site}?example=maximum-flow`);
      await shows('//*[@aria-label="Result"]', "15");
      await page.click(button("My graphs"));
      await shows('//*[@role="dialog"]', "back");
      assert.equal(await page.run(() => document.querySelectorAll("[role=dialog] li").length), 1);
    });
  });
}
