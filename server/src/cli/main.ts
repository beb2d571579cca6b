import { version } from '../../../package.json';
import { printable, quote } from '../names/wording';
import { EXIT, UsageError } from './usage';

const USAGE = `Usage:
  unitsmith check [PATH…]       check unit files and folders (default: the current folder)
      --systemd-version N       the release to check for (default: auto)
      --format FORMAT           text, json, sarif or github
      --strict                  warnings fail too
      --stdin-filename NAME     read standard input as if it were this file; also for format
      --fix                     apply the fixes that cannot change what was meant
  unitsmith format [PATH…]      tidy white space in place
      --check                   only name the files that would change
  unitsmith explain [RULE]      say what a rule means, or list them all
  unitsmith show FILE           print the unit as systemd would load it
      --instance NAME           the instance, as it stands in the unit's name
      --instance-text TEXT      the same, escaped like systemd-escape
      --instance-path PATH      the same, escaped like systemd-escape --path
  unitsmith graph FILE          print the unit's dependencies in Graphviz's DOT; takes the options of show
  unitsmith lsp --stdio         run the language server
  unitsmith --version

Exit status: 0 no errors, 1 errors found, 2 could not run.
`;

type Command = (args: string[]) => number | undefined | Promise<number>;

/** Each command loads only its own code. */
const COMMANDS: Readonly<Record<string, () => Promise<Command>>> = {
  check: async () => (await import('./check')).check,
  show: async () => (await import('./show')).show,
  format: async () => (await import('./format')).format,
  explain: async () => (await import('./explain')).explain,
  graph: async () => (await import('./graph')).graph,
  lsp: async () => {
    const { startServer } = await import('../lsp/server');
    return () => void startServer();
  },
};

async function main([name, ...args]: string[]): Promise<number | undefined> {
  if (name === '--version' || name === 'help' || [name, ...args].some((argument) => argument === '--help' || argument === '-h')) {
    process.stdout.write(name === '--version' ? `unitsmith ${version}\n` : USAGE);
    return EXIT.clean;
  }
  const load = name !== undefined && Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (load) return (await load())(args);
  process.stderr.write(name === undefined ? USAGE : `unitsmith: there is no command ${quote(name)}.\n\n${USAGE}`);
  return EXIT.failed;
}

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? process.exitCode : EXIT.failed),
);

main(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    const reason = error instanceof UsageError ? printable(error.message) : error instanceof Error ? error.stack : String(error);
    process.stderr.write(`unitsmith: ${reason}\n`);
    process.exitCode = EXIT.failed;
  },
);
