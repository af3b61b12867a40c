/** Firefox and WebKit behind the few moves that the journey needs. Elements are named by XPath. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import puppeteer from "puppeteer-core";

function findProgram(variable, ...names) {
  const paths = names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = process.env[variable] ?? paths.find((path) => existsSync(path));
  if (!found) throw new Error(`${names[0]} was not found. Put it on PATH, or set ${variable}.`);
  return found;
}

/** Tries until `attempt` gives something truthy, and returns that. */
export async function until(what, attempt, seconds = 30) {
  let failure;
  for (const end = Date.now() + 1000 * seconds; Date.now() < end; await sleep(100)) {
    const result = await attempt().catch((error) => void (failure = error));
    if (result) return result;
  }
  throw new Error(`Gave up waiting for ${what}.`, { cause: failure });
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function firefox() {
  const executablePath = findProgram("FIREFOX_PATH", "firefox", "firefox-esr");
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    defaultViewport: { width: 1280, height: 720 },
  });
  const page = await browser.newPage();
  const find = (path) => until(path, () => page.$(`xpath/${path}`));
  return {
    version: await browser.version(),
    goto: (url) => page.goto(url),
    run: (code, ...args) => page.evaluate(code, ...args),
    click: async (path) => (await find(path)).click(),
    type: async (path, text) => (await find(path)).type(text),
    quit: () => browser.close(),
  };
}

async function webkit() {
  const [port, home] = [await freePort(), mkdtempSync(join(tmpdir(), "edgewise-webkit-"))];
  const command = [findProgram("WEBKIT_DRIVER_PATH", "WebKitWebDriver"), `--port=${port}`];
  if (!process.env.DISPLAY) command.unshift(findProgram("XVFB_RUN_PATH", "xvfb-run"), "-a");
  const env = { ...process.env, XDG_DATA_HOME: home, XDG_CACHE_HOME: home };
  // In a process group of its own, so that the display and the browser end with it.
  const driver = spawn(command[0], command.slice(1), { env, detached: true, stdio: "ignore" });
  const stop = () => (process.kill(-driver.pid), rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
  const ask = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  try {
    await until("WebKitWebDriver", () => ask("GET", "/status"));
    const { sessionId, capabilities } = await ask("POST", "/session", { capabilities: {} });
    const post = (path, body = {}) => ask("POST", `/session/${sessionId}${path}`, body);
    const find = async (value) =>
      Object.values(await until(value, () => post("/element", { using: "xpath", value })))[0];
    await post("/window/rect", { width: 1280, height: 800 });
    return {
      version: `${capabilities.browserName} ${capabilities.browserVersion}`,
      goto: (url) => post("/url", { url }),
      run: (code, ...args) => post("/execute/sync", { script: `return (${code})(...arguments)`, args }),
      click: async (path) => post(`/element/${await find(path)}/click`),
      type: async (path, text) => post(`/element/${await find(path)}/value`, { text: text.replaceAll("\n", "\uE007") }),
      quit: () => ask("DELETE", `/session/${sessionId}`).finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}

export const DRIVERS = { Firefox: firefox, WebKit: webkit };
