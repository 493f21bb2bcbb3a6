// The entry point of the command `dcel`.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { COMMANDS, type Command, OPTIONS, type Values } from "./commands.js";
import { UsageError } from "./input.js";

const line = (left: string, right: string): string => `  ${left.padEnd(20)}${right}\n`;

const FOOT = `
INPUT is a file, a link, or - or nothing for standard input.
Exit codes: 0 done, 1 the input was refused or is not valid, 2 the command was called wrongly.
`;

function help(name: string, command: Command | undefined): string {
  const common = line("--json", "print the result or the error as JSON") + line("-h, --help", "this text");
  if (!command) {
    const commands = Object.entries(COMMANDS).map(([word, { argument, summary }]) =>
      line(`${word} ${argument}`, summary),
    );
    return `Usage: dcel COMMAND [OPTIONS]\n\n${commands.join("")}\n${common}${line("--version", "the version")}${FOOT}`;
  }
  const options = command.options.map((key) =>
    line(`${key === "output" ? "-o, " : ""}--${key} ${OPTIONS[key].value}`, OPTIONS[key].help),
  );
  return `Usage: dcel ${name} ${command.argument} [OPTIONS]\n\nTo ${command.summary}.\n\n${options.join("")}${common}${FOOT}`;
}

function parse(args: string[]): {
  values: Values & { help?: boolean; json?: boolean; version?: boolean };
  positionals: string[];
} {
  const general = {
    json: { type: "boolean" },
    help: { type: "boolean", short: "h" },
    version: { type: "boolean" },
  } as const;
  try {
    return parseArgs({ args, options: { ...OPTIONS, ...general }, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.split(". To specify")[0]);
  }
}

async function run(args: string[]): Promise<void> {
  const {
    values: { help: wantsHelp, json, version, ...values },
    positionals: [name = "", argument, ...others],
  } = parse(args);
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (version || wantsHelp || name === "help") {
    process.stdout.write(
      version
        ? `${JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version}\n`
        : help(name, command),
    );
    return;
  }
  if (!command)
    throw new UsageError(
      `${name ? `There is no command "${name}"` : "Name a command"}: ${Object.keys(COMMANDS).join(", ")}.`,
    );
  const foreign = Object.keys(values).find((key) => !(command.options as string[]).includes(key));
  if (foreign) throw new UsageError(`${name} has no option --${foreign}.`);
  if (others.length > 0 || (argument !== undefined && !command.argument))
    throw new UsageError(`${name} takes ${command.argument ? "one argument" : "no argument"}.`);
  const outcome = await command.run(argument, values);
  process.stdout.write(json ? `${JSON.stringify(outcome.json)}\n` : outcome.text);
  process.exitCode = outcome.hasFailed ? 1 : 0;
}

// A reader such as `head` may have had enough.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

const args = process.argv.slice(2);
await run(args).catch((error: NodeJS.ErrnoException) => {
  const isUsage = error instanceof UsageError;
  console.error(`dcel: ${error.message}${isUsage ? " See dcel --help." : ""}`);
  if (args.includes("--json"))
    console.log(JSON.stringify({ error: { code: isUsage ? "usage" : error.code, message: error.message } }));
  process.exitCode = isUsage ? 2 : 1;
});
