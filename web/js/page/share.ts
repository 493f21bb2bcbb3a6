import { byId, download, setText } from "./dom.js";
import { exportFile } from "./paper.js";
import { SNIPPETS } from "./snippets.js";
import type { Page } from "./start.js";

/** Some chat programs, mail programs and course sites cut a longer link. */
const SAFE_LENGTH = 2000;

function adviceFor(link: string): string {
  if (link.length > SAFE_LENGTH)
    return `This link has ${link.length.toLocaleString("en")} characters, which some programs cut off. A file is safer.`;
  const isLocal = /^(file:|https?:\/\/(localhost|127\.0\.0\.1)\b)/.test(link);
  return isLocal ? "This address works on this computer only. To share it, put the page on a web host." : "";
}

/** The dialog that gives the link, the snippets and the files. */
export class Share {
  readonly #page: Page;
  readonly #dialog = byId<HTMLDialogElement>("share");
  readonly #form = byId<HTMLFormElement>("share-form");
  readonly #text = byId<HTMLTextAreaElement>("share-text");
  #link: string | null = null;

  constructor(page: Page) {
    this.#page = page;
    this.#form.addEventListener("change", () => this.#fill());
    this.#text.addEventListener("focus", () => this.#text.select());
    byId("share-copy").addEventListener("click", () => this.#copy());
    byId("share-save").addEventListener("click", () => this.#report(() => page.session.save()));
    byId("share-close").addEventListener("click", () => this.#dialog.close());
    for (const button of this.#dialog.querySelectorAll<HTMLButtonElement>("[data-format]")) {
      button.addEventListener("click", () => this.#report(() => this.#download(button.dataset.format ?? "")));
    }
    this.#dialog.addEventListener("click", ({ target }) => target === this.#dialog && this.#dialog.close());
  }

  async open(): Promise<void> {
    this.#link = null;
    byId("share-light").hidden = this.#page.appearance.theme === "light";
    await this.#report(async () => {
      this.#link = await this.#page.session.link(false);
      this.#say(adviceFor(this.#link));
    });
    this.#fill();
    if (!this.#dialog.open) this.#dialog.showModal();
  }

  /** Where a new tab is refused, as in a sandboxed frame, the link is offered to copy. */
  async openInFull(): Promise<void> {
    const link = await this.#page.session.link(false).catch(() => null);
    const tab = link === null ? null : window.open(link, "_blank");
    if (tab !== null) return;
    await this.open();
    if (link !== null) this.#say("This frame may not open a tab. Copy the link into one.");
  }

  #say(text: string): void {
    setText(byId("share-status"), text);
  }

  async #report(action: () => unknown): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.#say((error as Error).message);
    }
  }

  #fill(): void {
    const link = this.#link;
    byId("share-links").hidden = link === null;
    if (link === null) return;
    const choices = new FormData(this.#form);
    const kind = String(choices.get("kind"));
    const panels = choices.getAll("panel").join();
    const keys = [
      "embed=1",
      ...(choices.has("editable") ? ["editable=1"] : []),
      ...(panels ? [`panels=${panels}`] : []),
    ];
    byId("share-options").hidden = kind === "link";
    const isExercise = link.includes("&exercise=");
    const title = isExercise ? "An exercise" : this.#page.app.status().title.replace(/^Link$/, "") || "A plane graph";
    const height = isExercise ? 680 : keys.length > 1 ? 560 : 420;
    this.#text.value = SNIPPETS[kind]?.({ link, embedded: [link, ...keys].join("&"), title, height }) ?? "";
  }

  async #copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.#text.value);
      this.#say("Copied.");
    } catch {
      this.#text.focus();
      this.#text.select();
      this.#say("The browser refused the clipboard. The text is selected: copy it from there.");
    }
  }

  async #download(format: string): Promise<void> {
    const { appearance } = this.#page;
    appearance.setOnPaper(byId("share-light").querySelector(":checked") !== null);
    let remark = "";
    const file = await exportFile(this.#page, format, byId<HTMLSelectElement>("share-table").value, (text) => {
      remark = ` ${text}`;
    }).finally(() => appearance.setOnPaper(false));
    download(file.name, file);
    this.#say(`Downloading ${file.name}.${remark}`);
  }
}
