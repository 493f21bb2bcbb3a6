import { byId, fieldText, setText } from "./dom.js";
import type { Session } from "./session.js";

/** A square and its diagonal, after a split whose loop stopped one half-edge early. */
const SAMPLE_TABLES = `vertex, x, y, edge
A, 0, 0, ab
B, 4, 0, bc
C, 4, 3, cd
D, 0, 3, da

halfedge, origin, twin, next, prev, face
ab, A, ba, bc, ca, f1
bc, B, cb, ca, ab, f1
ca, C, ac, ab, bc, f1
ac, A, ca, cd, da, f2
cd, C, dc, da, ac, f2
da, D, ad, ac, cd, f1
ba, B, ab, ad, cb, f0
ad, A, da, dc, ba, f0
dc, D, cd, cb, ad, f0
cb, C, bc, ba, dc, f0

face, outer, holes
f0, nil, ba
f1, ab, nil
f2, ac, nil
`;

const isLink = (text: string): boolean => /^\s*(https?:\S*|file:\S*)?#[^\s=]+=\S+\s*$/.test(text);

/** The ways in for a user's own graph: a chosen file, a drop, a paste, and the dialog for text. */
export class Intake {
  readonly #session: Session;
  readonly #chooser = byId<HTMLInputElement>("file");
  readonly #dialog = byId<HTMLDialogElement>("typed");
  readonly #text = byId<HTMLTextAreaElement>("typed-text");
  /** What was last typed, for a graph and for tables. */
  readonly #kept = ["", SAMPLE_TABLES];
  #wantsTables = false;
  #choosesOverlay = false;

  constructor(session: Session) {
    this.#session = session;
    this.#chooser.addEventListener("change", () => {
      const file = this.#chooser.files?.[0];
      if (file) session.attempt(() => session.openFile(file, this.#choosesOverlay));
      // Choosing the same file again should load it again.
      this.#chooser.value = "";
    });
    this.#listenForDrops();
    document.addEventListener("paste", (event) => {
      if (event.target !== fieldText && !document.querySelector("dialog[open]"))
        this.#take(event.clipboardData, "Pasted text", false);
    });
    this.#text.addEventListener("input", () => {
      this.#kept[Number(this.#wantsTables)] = this.#text.value;
    });
    byId("typed-open").addEventListener("click", () => this.#submit(false));
    byId("typed-overlay").addEventListener("click", () => this.#submit(true));
    byId("typed-close").addEventListener("click", () => this.#dialog.close());
  }

  chooseFile(overlays: boolean): void {
    this.#choosesOverlay = overlays;
    this.#chooser.click();
  }

  askForText(wantsTables: boolean): void {
    this.#wantsTables = wantsTables;
    this.#dialog.classList.toggle("tables", wantsTables);
    this.#text.value = this.#kept[Number(wantsTables)] ?? "";
    setText(byId("typed-title"), wantsTables ? "Check my DCEL" : "Paste or type a graph");
    setText(byId("typed-open"), wantsTables ? "Check" : "Open");
    setText(byId("typed-status"), "");
    this.#dialog.showModal();
    this.#text.setSelectionRange(
      0,
      wantsTables && this.#text.value === SAMPLE_TABLES ? SAMPLE_TABLES.length : 0,
      "backward",
    );
    this.#text.scrollTop = 0;
  }

  async #openText(text: string, name: string, overlays: boolean): Promise<void> {
    if (isLink(text)) return this.#session.show({ link: text });
    await this.#session.open(text, { name }, overlays);
    // So that a wrong cell can be mended where it was pasted.
    if (!overlays && text.length < 1e6 && this.#session.subdivision.review()) this.#kept[1] = text;
  }

  async #submit(overlays: boolean): Promise<void> {
    this.#dialog.close();
    await this.#session.attempt(() =>
      this.#openText(this.#text.value, this.#wantsTables ? "Your tables" : "Your text", overlays).catch(
        (error: Error) => {
          setText(byId("typed-status"), error.message);
          this.#dialog.showModal();
        },
      ),
    );
  }

  #take(data: DataTransfer | null, textName: string, overlays: boolean): void {
    if (this.#session.isFigure) return;
    const text = data?.getData("text/plain");
    const [file, second] = data?.files ?? [];
    // A spreadsheet puts a picture of the cells on the clipboard beside their text.
    if (file && !(text && /^image\/(png|jpeg|tiff)/.test(file.type))) {
      this.#session.attempt(async () => {
        await this.#session.openFile(file, overlays);
        if (second) await this.#session.openFile(second, true);
      });
    } else if (text) {
      this.#session.attempt(() => this.#openText(text, textName, overlays));
    }
  }

  #listenForDrops(): void {
    const zones = byId("drop");
    const isOverOverlay = ({ clientX, clientY }: DragEvent): boolean => {
      const { left, top } = byId("drop-overlay").getBoundingClientRect();
      return !zones.hidden && clientX >= left && clientY >= top;
    };
    document.addEventListener("dragover", (event) => {
      event.preventDefault();
      zones.hidden = this.#session.isFigure;
      zones.classList.toggle("overlay", isOverOverlay(event));
    });
    document.addEventListener("dragleave", () => {
      zones.hidden = true;
    });
    document.addEventListener("drop", (event) => {
      event.preventDefault();
      const overlays = isOverOverlay(event);
      zones.hidden = true;
      this.#dialog.close();
      this.#take(event.dataTransfer, "Dropped text", overlays);
    });
  }
}
