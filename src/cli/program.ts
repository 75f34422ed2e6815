/* eslint-disable @typescript-eslint/no-require-imports -- a run loads only the command that it was given */
import { Command, CommanderError, Option } from 'commander';
import { check, convert, filter, fix, list, rename } from './file-commands';
import { COMMAND_FLAGS, optionsOf, type Flags } from './flags';
import { NOT_DONE, OK } from './status';
import type { Terminal } from './terminal';

const texts = (): typeof import('./text-commands') => require('./text-commands') as typeof import('./text-commands');

const PATHS =
  'files, folders, globs, or - for standard input (default: the working folder, except what .gitignore lists)';

const CLOSING_HELP = `
Examples:
  iri-lint
  iri-lint dump.nt.gz
  iri-lint --conformance uri --column homepage people.csv
  iri-lint fix --diff data/
  iri-lint filter --profile loader dump.nt --rejects bad.nt > good.nt
  iri-lint convert --to uri data/

"iri-lint check --help" lists the flags.
Exit status: 0 no errors, 1 errors or too many warnings, 2 the job could not be done.`;

/** Parses the arguments and runs the command that they name. */
export async function runProgram(args: readonly string[], terminal: Terminal): Promise<number> {
  let status = OK;
  const program = new Command('iri-lint')
    .description('Says everything that is wrong with the IRIs in RDF, tables, JSON and lists.')
    .usage('[command] [options] [path...]')
    .version((require('../../package.json') as { version: string }).version)
    .addHelpText('after', CLOSING_HELP)
    .exitOverride()
    .configureOutput({ outputError: (text) => terminal.fail(oneLine(text)) });

  function add<T>(
    usage: string,
    description: string,
    act: (operand: T, flags: Flags, terminal: Terminal) => Promise<number>,
  ): void {
    const [name = '', ...operands] = usage.split(' ');
    const command = program.command(name, { isDefault: name === 'check' }).description(description);
    for (const operand of operands) command.argument(operand, operand.startsWith('[path...') ? PATHS : undefined);
    for (const flag of COMMAND_FLAGS[name]?.() ?? []) command.addOption(flag);
    command.action(async () => {
      // Several operands are given as one list.
      const given = (operands.length > 1 ? command.processedArgs.flat() : command.processedArgs[0]) as T;
      status = await act(given, optionsOf(command.opts()), terminal);
    });
  }

  add<string[]>('check [path...]', 'report violations (the default)', check);
  add<string[]>('list [path...]', 'print every IRI, unescaped and resolved', list);
  add<string[]>('fix [path...]', 'fix files in place', fix);
  add<string[]>('convert <path...>', 'respell IRIs as URIs, or URIs as IRIs', convert);
  add<string[]>('rename <old> <new> <path...>', 'rename an IRI, or move a namespace', rename);
  add<string>('filter <path>', 'separate the records that have an error from the rest', filter);
  add<string>('show <iri>', "show one IRI's components and violations", (...given) => texts().show(...given));
  add<string | undefined>('explain [code]', "print a code's page, or the table of codes", (...given) =>
    texts().explain(...given),
  );
  program
    .command('server')
    .description('run a language server on standard input and output')
    // Some editors add these to the command line of every server.
    .addOption(new Option('--stdio').hideHelp())
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .action(() => (require('../server/index') as typeof import('../server/index')).serve());

  try {
    await program.parseAsync(withCommandFirst(args, program), { from: 'user' });
    return status;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? OK : NOT_DONE;
  }
}

/** Commander looks for a command only in the first argument, so `--no-config fix a.ttl` would check a file named "fix". */
function withCommandFirst(args: readonly string[], { commands }: Command): string[] {
  const takesValue = (arg: string): boolean =>
    commands.some(({ options }) => options.some(({ long, required }) => long === arg && required));
  let index = 0;
  while (args[index]?.startsWith('--') && args[index] !== '--') index += takesValue(args[index]!) ? 2 : 1;
  const name = args[index] ?? '';
  return commands.some((command) => command.name() === name) ? [name, ...args.toSpliced(index, 1)] : [...args];
}

function oneLine(commandersError: string): string {
  return commandersError
    .trim()
    .replace(/^error: /, '')
    .replace(/\n(?=\(Did you mean)/, ' ')
    .replace(/^missing required argument 'path'$/, 'name a file, or - for standard input; "iri-lint --help" says more');
}
