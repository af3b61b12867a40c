import { test as base, expect } from "@playwright/test";

/** Notes what each canvas has written since it was last cleared, which is how a test reads the picture. */
function recordText() {
  const { clearRect, fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.clearRect = function (...args) {
    this.canvas.written = [];
    clearRect.apply(this, args);
  };
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
    this.canvas.written?.push({ text, x, y: y - 4 });
    fillText.call(this, text, x, y);
  };
}

/** The app as a user meets it: by accessible names, and by what is drawn where. */
export class App {
  constructor(page) {
    this.page = page;
    this.result = page.getByRole("region", { name: "Result" });
    this.explanation = page.getByRole("region", { name: "Explanation" });
    this.slider = page.getByRole("slider", { name: "Step" });
    this.canvas = page.getByRole("application", { name: "Graph canvas" });
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(name) {
    return this.page.getByLabel(name, { exact: true }).and(this.page.locator("input, select, textarea"));
  }

  tab(name) {
    return this.page.getByRole("tab", { name, exact: true });
  }

  /** Opens a link such as "?example=min-cost-flow" and waits for its answer or refusal. */
  async open(link = "") {
    await this.page.goto(`./${link}`);
    await expect(this.result.locator(".measures, .refusal")).toBeVisible();
  }

  async openFile(name, content) {
    const chooser = this.page.waitForEvent("filechooser");
    await this.button("Open").click();
    await (await chooser).setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
  }

  /** Runs an entry of the command palette. */
  async command(title) {
    await this.button("Find a node or command").click();
    await this.page.getByRole("combobox", { name: "Find a node or command" }).fill(title);
    await this.page.getByRole("option", { name: title }).first().click();
  }

  /** Types a node's name into a field such as "From". */
  async choose(field, name) {
    await this.field(field).fill(name);
    await this.page.keyboard.press("Enter");
  }

  /** Reads the Cytoscape instance of the main pane (0) or the second one (1), once it has drawn the latest change. */
  async inCytoscape(read, argument, pane = 0) {
    const container = this.page.locator(".graph-view > div").nth(pane);
    const cy = await container.evaluateHandle(async (element) => {
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      return element._cyreg.cy;
    });
    return cy.evaluate(read, argument);
  }

  /** A point of the canvas, from its top left corner, as a point of the page. */
  async onPage({ x, y }) {
    const box = await this.canvas.boundingBox();
    return { x: box.x + x, y: box.y + y };
  }

  async node(id) {
    return this.onPage(await this.inCytoscape((cy, id) => cy.getElementById(`n${id}`).renderedPosition(), id));
  }

  nodeIds() {
    return this.inCytoscape((cy) => cy.nodes().map((node) => node.id().slice(1)));
  }

  /** Each edge in view as "a b", sorted. */
  edges() {
    return this.inCytoscape((cy) =>
      cy
        .edges()
        .map((edge) => `${edge.source().id().slice(1)} ${edge.target().id().slice(1)}`)
        .sort(),
    );
  }

  /** A point on an edge, a share of the way along its straight line. */
  async edge(from, to, share = 0.28) {
    const [a, b] = [await this.node(from), await this.node(to)];
    return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
  }

  /** The labels drawn over the main pane (0) or the second one (1), with their places. */
  labels(pane = 0) {
    return this.page
      .locator(".graph-view > canvas:last-child")
      .nth(pane)
      .evaluate((canvas) => canvas.written ?? []);
  }

  async texts(pane = 0) {
    return (await this.labels(pane)).map(({ text }) => text);
  }

  async label(text) {
    await expect.poll(() => this.texts()).toContain(text);
    return this.onPage((await this.labels()).find((label) => label.text === text));
  }

  async click({ x, y }, options) {
    await this.page.mouse.click(x, y, options);
  }

  async drag(from, ...stops) {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    for (const { x, y } of stops) await this.page.mouse.move(x, y, { steps: 4 });
    await this.page.mouse.up();
  }
}

export async function appOn(page) {
  await page.addInitScript(recordText);
  return new App(page);
}

/** Every test also fails on an uncaught error or a breach of the content security policy. */
export const test = base.extend({
  async app({ page }, use) {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => /Content.Security.Policy/i.test(message.text()) && errors.push(message.text()));
    await use(await appOn(page));
    expect(errors).toEqual([]);
  },
});

export { expect };
