/** Every refusal. `code` is stable; `message` names the place and the cause. */
export class DcelError extends Error {
  override readonly name = "DcelError";
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}
