import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { PNG } from "pngjs";
import { serve } from "../../scripts/lib/serve.mjs";

function findChromium() {
  const folders = process.env.PATH.split(delimiter);
  const onPath = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) => folders.map((f) => join(f, name)));
  const found = process.env.CHROMIUM || onPath.find((path) => existsSync(path));
  assert(found, "Chromium is not on PATH. Name it in CHROMIUM.");
  return found;
}

const FLAGS = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  // Speeds the tests up. The benchmarks keep the browser's usual way.
  ...(process.env.NODE_TEST_CONTEXT ? ["--disable-gpu-compositing"] : []),
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
];

function discardPixels() {
  const { clear } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.clear = function (mask) {
    this.enable(this.RASTERIZER_DISCARD);
    clear.call(this, mask);
  };
}

/** Serves the whole project, so that the page is tested in a subfolder. */
export async function launch(...flags) {
  const { server, address } = await serve(".", 0);
  const browser = await chromium.launch({ executablePath: findChromium(), args: [...FLAGS, ...flags] });
  const pages = [];
  // A lecturer's site, on another origin.
  const host = createServer(({ url }, response) => {
    const { html = "", headers } = pages[url.slice(1)] ?? {};
    response.writeHead(200, { "content-type": "text/html", ...headers }).end(html);
  });
  await once(host.listen(0, "127.0.0.1"), "listening");
  return {
    address: `${address}dist/`,

    /** Opens a page of notes with this body, in which the site is at https://example.org/dcel/. */
    openNotes(body, { headers, ...options } = {}) {
      const head = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Notes</title>`;
      const html = `${head}<main><h1>Notes</h1>${body.replaceAll("https://example.org/dcel/", this.address)}</main>`;
      const address = `http://127.0.0.1:${host.address().port}/${pages.push({ html, headers }) - 1}`;
      return this.open({ address, wait: false, ...options });
    },

    /** For a test that looks at no pixel. Draw calls are still checked, but the software GPU fills nothing. */
    openUnseen({ before, ...options } = {}) {
      const prepare = async (page) => {
        await page.addInitScript(discardPixels);
        page.screenshot = () => assert.fail("This page is unseen.");
        await before?.(page);
      };
      return this.open({ ...options, before: prepare });
    },

    /** `before(page)` runs ahead of loading. The other options are Playwright's. */
    async open({ address = this.address, fragment = "", before, wait = true, ...options } = {}) {
      const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
      const page = await context.newPage();
      const driver = new Driver(page, options.deviceScaleFactor ?? 1);
      await before?.(page);
      await page.goto(address + fragment);
      if (wait) await page.evaluate(() => explorer.ready).then(() => driver.settle());
      return driver;
    },

    async close() {
      await browser.close();
      server.close();
      host.close();
    },
  };
}

export const PHONE = { viewport: { width: 360, height: 740 }, deviceScaleFactor: 3, hasTouch: true, isMobile: true };

/** Uses the page as a person does: with the mouse, the keys and the eyes. */
class Driver {
  problems = [];

  constructor(page, pixelRatio) {
    this.page = page;
    this.pixelRatio = pixelRatio;
    page.on("pageerror", (error) => this.problems.push(error.message));
    page.on("console", (message) => {
      const isOurs = message.type() === "error" || /INVALID_/.test(message.text());
      if (isOurs) this.problems.push(message.text());
    });
  }

  state() {
    return this.page.evaluate(() => explorer.state());
  }

  /** As in "h3". */
  async selected() {
    const { selection } = await this.state();
    return selection && selection.kind[0] + selection.id;
  }

  async frames(count = 5) {
    await this.page.evaluate(async (count) => {
      for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
    }, count);
  }

  /** Waits until the picture holds still. */
  async settle() {
    await this.frames();
    await this.page.evaluate(async () => {
      const gl = document.querySelector("canvas").getContext("webgl2");
      let hasDrawn = true;
      gl.clear = function (mask) {
        hasDrawn = true;
        WebGL2RenderingContext.prototype.clear.call(this, mask);
      };
      while (hasDrawn) {
        hasDrawn = false;
        for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
      }
      delete gl.clear;
    });
  }

  async screen(x, y) {
    const at = await this.page.evaluate(([x, y]) => explorer.toScreen(x, y), [x, y]);
    assert(at, `(${x}, ${y}) is out of view`);
    return at;
  }

  /** The middle of a half-edge, `pixels` into its face. */
  async beside(h, pixels = 6) {
    const ends = await this.page.evaluate((h) => {
      const g = explorer.subdivision;
      return [g.origin(h), g.target(h)].map((v) => explorer.toScreen(...g.point(v)));
    }, h);
    const [[x1, y1], [x2, y2]] = ends;
    const length = Math.hypot(x2 - x1, y2 - y1);
    return [(x1 + x2) / 2 + ((y2 - y1) / length) * pixels, (y1 + y2) / 2 - ((x2 - x1) / length) * pixels];
  }

  controls() {
    return this.page.evaluate(() => explorer.controls());
  }

  async control(name, across = 0.5, down = 0.5) {
    const box = (await this.controls())[name];
    assert(box, `${name} is not on screen`);
    return [box.x + box.width * across, box.y + box.height * down];
  }

  async #place(target) {
    return typeof target === "string" ? await this.control(target) : target;
  }

  /** `target` is a control's name or a point of the screen. */
  async click(target) {
    await this.page.mouse.click(...(await this.#place(target)));
    await this.frames();
  }

  async hover(target) {
    await this.page.mouse.move(...(await this.#place(target)));
    await this.frames();
  }

  async tap(target) {
    await this.page.touchscreen.tap(...(await this.#place(target)));
    await this.frames();
  }

  async press(key) {
    await this.page.keyboard.press(key);
    await this.frames(2);
  }

  /** Presses Tab until the control with this label has the focus. */
  async tabTo(label) {
    const focused = () => (document.activeElement.ariaLabel ?? document.activeElement.textContent).trim();
    for (let presses = 0; presses < 200; presses++) {
      if (label.test(await this.page.evaluate(focused))) return;
      await this.page.keyboard.press("Tab");
    }
    assert.fail(`Tab does not reach ${label}`);
  }

  /** The frame of an iframe or of a live <dcel-figure>, once it has started. */
  async frameOf(selector) {
    const frame = await (
      await this.page.locator(`iframe${selector}, ${selector} iframe.live`).elementHandle()
    ).contentFrame();
    await frame.waitForFunction(() => window.explorer?.ready, null, { polling: 50 });
    return frame;
  }

  /** Clicks a control on the canvas of a frame, or a point of its graph. */
  async clickIn(frame, target) {
    const [x, y] = await frame.evaluate((target) => {
      if (Array.isArray(target)) return [...explorer.toScreen(...target)];
      const box = explorer.controls()[target];
      return [box.x + box.width / 2, box.y + box.height / 2];
    }, target);
    await frame.click("canvas", { position: { x, y }, force: true });
    await this.frames();
  }

  /** Enters a text in the page's one field. */
  async type(text) {
    await this.page.locator("#field-text").fill(text);
    await this.press("Enter");
  }

  /** "V E F", of a structure that must be sound. */
  counts() {
    return this.page.evaluate(() => {
      const { vertices, edges, faces } = explorer.subdivision.stats();
      return explorer.subdivision.check().length > 0 ? "broken" : `${vertices} ${edges} ${faces}`;
    });
  }

  /** Opens an address in this tab as a new page, and waits for it. */
  async visit(address) {
    await this.page.goto("about:blank");
    await this.page.goto(address);
    await this.page.evaluate(() => explorer.ready);
    await this.frames();
  }

  async drag(from, to) {
    await this.hover(from);
    await this.page.mouse.down();
    await this.frames();
    await this.page.mouse.move(...to, { steps: 3 });
    await this.frames();
    await this.page.mouse.up();
    await this.frames();
  }

  /** Moves fingers, each given as [from, to]. */
  async swipe(...fingers) {
    const session = await this.page.context().newCDPSession(this.page);
    const at = (t) => fingers.map(([a, b], id) => ({ id, x: a[0] + (b[0] - a[0]) * t, y: a[1] + (b[1] - a[1]) * t }));
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
    for (const t of [0.25, 0.5, 0.75, 1]) {
      await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(t) });
      await this.frames(2);
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await this.frames();
  }

  /** Drops a file from disk, through the browser's own drag and drop. */
  async drop(path, [x, y] = [200, 200]) {
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await session.send("Input.dispatchDragEvent", { type, x, y, data });
    }
  }

  /** Needs the permissions clipboard-read and clipboard-write. */
  async paste(text) {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.press("ControlOrMeta+v");
  }

  async notice(pattern) {
    const line = this.page.locator("#notice-text").filter({ hasText: pattern });
    await line.waitFor({ state: "visible" });
    return line.textContent();
  }

  /** Starts a walk with `action` and lists every record that gets selected until it stops. */
  async watchWalk(action) {
    await this.page.evaluate(() => {
      window.seen = [];
      // On a busy machine the walk would skip steps between two frames, so the page's clock waits for them.
      let [clock, real] = [performance.now(), Date.now()];
      performance.now = () => clock;
      const look = () => {
        clock += Math.min(Date.now() - real, 400 / explorer.state().walk.speed);
        real = Date.now();
        const { selection, walk } = explorer.state();
        if (walk.steps > 0) seen[walk.step] = selection.kind[0] + selection.id;
        window.looking = requestAnimationFrame(look);
      };
      look();
    });
    await action();
    await this.page.waitForFunction(() => {
      const { walk } = explorer.state();
      return walk.steps > 1 && !walk.playing && seen.length === walk.steps;
    });
    return this.page.evaluate(() => {
      cancelAnimationFrame(looking);
      delete performance.now;
      return seen;
    });
  }

  /** A function from a point of the screen to its colour as "rrggbb". */
  async look() {
    const image = PNG.sync.read(await this.page.screenshot());
    return ([x, y]) => {
      const at = 4 * (Math.floor(y * this.pixelRatio) * image.width + Math.floor(x * this.pixelRatio));
      return image.data.toString("hex", at, at + 3);
    };
  }

  async close() {
    await this.page.context().close();
    assert.deepEqual(this.problems, []);
  }
}

/** For `before`: counts calls of these WebGL methods in `window.calls`. */
export const countCalls =
  (...names) =>
  (page) =>
    page.addInitScript((names) => {
      window.calls = {};
      for (const name of names) {
        const original = WebGL2RenderingContext.prototype[name];
        calls[name] = 0;
        WebGL2RenderingContext.prototype[name] = function (...values) {
          calls[name]++;
          return original.apply(this, values);
        };
      }
    }, names);

/** Waits for an asynchronous condition, which Playwright's waitForFunction would take as true at once. */
export async function until(page, condition) {
  for (let tries = 0; !(await page.evaluate(condition)); tries++) {
    assert(tries < 600, `Still false: ${condition}`);
    await page.waitForTimeout(50);
  }
}
