import { DcelError } from "../library/error.js";
import { unwrap } from "../library/native.js";
import { isOn, keysOf } from "../links/parse.js";
import { Address, type Entry } from "./address.js";
import { Appearance } from "./appearance.js";
import { canvas, fieldText, fullLink } from "./dom.js";
import { Drafts } from "./drafts.js";
import { Frames } from "./frames.js";
import { rasterise } from "./glyphs.js";
import { listen } from "./input.js";
import { Intake } from "./intake.js";
import { Keeper } from "./keeper.js";
import type { App, Host } from "./native.js";
import { loadParts } from "./parts.js";
import { isPlain } from "./plain.js";
import { PracticePanel } from "./practice-panel.js";
import { preferConvention, preferredConvention } from "./preference.js";
import { bridgeReloads } from "./reload.js";
import { ReviewPanel } from "./review-panel.js";
import { Session } from "./session.js";
import { Share } from "./share.js";
import { StandIns } from "./stand-ins.js";
import { TableMirror } from "./table-mirror.js";

export interface Page {
  app: App;
  frames: Frames;
  session: Session;
  appearance: Appearance;
  /** Resolves once the whole program is there. */
  complete(): Promise<void>;
}

/** The rest of the program leaves the network to the page round it for so long, unless the reader comes first. */
const HEAD_START = 300;

/** Opens what the address says, and returns the work that it is, if any. With no fragment, the page starts on the latest. */
async function openAddress(
  { app, session, complete }: Page,
  keeper: Keeper,
  isStart: boolean,
): Promise<string | undefined> {
  const link = location.hash;
  const keys = keysOf(link);
  const entry: Entry = history.state ?? {};
  const isBare = isStart && keys.size === 0;
  const view = isBare ? `convention=${preferredConvention()}` : link;
  session.origin = { link: entry.origin ?? link };
  const listing = isOn(keys, "embed") ? Promise.resolve([]) : keeper.list();
  // With edits to replay, the address has the graph before them.
  if ((entry.draft || isBare) && !keys.has("do")) {
    const drafts = await listing;
    const draft = drafts.find(({ line }) => line === entry.draft) ?? (isBare ? drafts[0] : undefined);
    if (draft) await complete();
    if (draft && (await keeper.restore(draft, view))) return draft.line;
  }
  const before = app.status().openings;
  try {
    if (!isStart || (isBare && preferredConvention() !== "")) await complete();
    await session.show({ link: view });
  } catch (error) {
    // The graph that the page starts with must not pass for that of the link.
    if (isStart && app.status().openings === before) unwrap(app.openExample("empty", 1));
    throw error;
  }
  return undefined;
}

/** Resolves after the first frame. */
export async function start(): Promise<Page> {
  bridgeReloads();
  const loading = loadParts(await isPlain(location.hash));
  const drafts = new Drafts();
  if (!isOn(keysOf(location.hash), "embed")) drafts.list();
  const { core, regular, bold, complete } = await loading;
  // In the task that draws first. An earlier context would have the browser composite an empty canvas meanwhile.
  for (const side of ["width", "height"] as const)
    canvas[side] = Math.round(canvas.getBoundingClientRect()[side] * devicePixelRatio) || 1;
  // Asked here, because the browser's own refusal would not say what is missing.
  if (!canvas.getContext("webgl2", { alpha: false, antialias: false }))
    throw new DcelError("graphics", "This page needs WebGL2, which this browser lacks or has switched off.");
  document.fonts.add(new FontFace("Explorer Sans", regular.slice(0)));

  const later = (action: () => unknown): void => queueMicrotask(() => session.attempt(action));
  const host: Host = {
    chooseFile: () => later(() => intake.chooseFile(false)),
    chooseOverlay: () => later(() => intake.chooseFile(true)),
    askForText: (wantsTables) => later(() => intake.askForText(wantsTables)),
    saveFile: () => later(() => session.save()),
    share: () => later(() => share.open()),
    reset: () => later(() => session.show(session.origin)),
    toggleTheme: () => later(() => appearance.toggle()),
    openExample: (id, seed) => later(() => session.stagehand.openExample(id, seed)),
    openDraft: (key) => later(() => keeper.openDraft(key)),
    deleteDraft: (key) => later(() => keeper.deleteDraft(key)),
    focusField: () =>
      later(() => {
        frames.drawNow();
        fieldText.select();
      }),
    rasterise,
  };
  const app = unwrap(core.createApp(host, new Int8Array(regular), new Int8Array(bold)));
  const frames = new Frames(app);
  const appearance = new Appearance(app, frames);
  const session = new Session(core, app, frames, appearance);
  const page = { app, frames, session, appearance, complete };
  const address = new Address(app, session);
  const keeper = new Keeper(app, session, address, drafts);
  const share = new Share(page);
  const standIns = new StandIns(app, frames);
  const table = new TableMirror(app, session);
  const intake = new Intake(session);
  const review = new ReviewPanel(app, session, () => intake.askForText(true));
  const practice = new PracticePanel(app, session);
  listen(app, frames, session);
  fullLink.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    session.attempt(() => share.openInFull());
  });

  const follow = (isStart: boolean): Promise<void> =>
    session.attempt(() => address.follow(() => openAddress(page, keeper, isStart)));
  // Unlike hashchange, this also comes between two entries that have no fragment.
  addEventListener("popstate", () => follow(false));
  await follow(true);

  let convention = app.status().convention;
  frames.watchers.push((status) => {
    // It is the user's choice if the Notation popup is open, and otherwise a link's.
    if (status.convention !== convention && status.hasPopup) preferConvention(status.convention);
    convention = status.convention;
    keeper.watch(status);
    address.watch();
    review.update(status);
    practice.update(status);
  });
  frames.patientWatchers.push((status) => {
    standIns.update(status);
    table.update(status);
  });
  // A frame that is hidden gets no animation frames.
  frames.drawNow();
  const fetchRest = (): void => void complete().catch((error: unknown) => session.showRefusal(error));
  setTimeout(fetchRest, HEAD_START);
  addEventListener("pointerover", fetchRest, { once: true });
  return page;
}
