import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { InputError } from '../../domain/faults/input-error.ts';
import { LANGUAGES } from '../../domain/language.ts';
import { UNITS } from '../../domain/measures/units.ts';
import { EXIT } from './exit.ts';
import type { ImportFlags } from './import.ts';
import { jobFlags, listFlags } from './list-flags.ts';
import { methodFlags } from './method-flags.ts';
import type { PlanFlags } from './plan.ts';
import type { RestoreFlags } from './restore.ts';
import type { SequenceFlags } from './sequence.ts';

const MOST_PROBLEMS_SHOWN = 20;

function numberFrom(least: number, most: number, kind: 'number' | 'whole number'): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (value >= least && value <= most && (kind === 'number' || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`It must be a ${kind} from ${least} to ${most}.`);
  };
}

const timeLimit = (more = ''): Option =>
  new Option('--time <seconds>', `time limit of the search, which ends sooner when nothing can improve${more}`)
    .argParser(numberFrom(0, 86_400, 'number'))
    .default(10);

const program = new Command('slabline')
  .description('Plans the cutting of slabs and rolls.')
  .version(manifest.version)
  .showHelpAfterError('Add --help to see the usage.')
  .addHelpText('after', '\nExit status: 0 done; 1 a fault in Slabline; 2 bad input, usage or plan; 3 a partial plan.')
  .exitOverride();

const planning = program
  .command('plan')
  .description('find the cheapest cut plan for a job')
  .argument('<job>', 'a job file, or a piece list in CSV, TSV or xlsx with --stock')
  .option('--json', 'print the plan as JSON, and nothing else')
  .addOption(timeLimit('; printouts come on top'))
  .option('--seed <n>', 'seed of the random choices', numberFrom(0, 2 ** 32, 'whole number'), 1)
  .option('--threads <n>', 'worker threads (default: one a core, up to 8)', numberFrom(1, 64, 'whole number'))
  .option('--pdf <file>', 'write the cut sheets')
  .option('--pick-list <file>', 'write the list of stock to fetch and to buy, as a PDF')
  .option('--labels <file>', 'write labels for the pieces and remnants, as a PDF')
  .option('--dxf <file>', 'write the layouts as a CAD drawing')
  .option('--csv <file>', 'write the cut list, one row for each piece')
  .addOption(new Option('--paper <size>', 'paper of the PDFs').choices(['A4', 'Letter']).default('A4'))
  .addOption(
    new Option('--label-format <format>', 'ten labels to a sheet of paper, or a 100 × 50 mm page for each')
      .choices(['sheet', 'roll'])
      .default('sheet'),
  )
  .addOption(new Option('--language <code>', 'language of the printouts').choices(LANGUAGES).default('en'))
  .addOption(new Option('--print-unit <unit>', 'unit of the printouts').choices(UNITS).default('mm'))
  .action(async (job: string, flags: PlanFlags) => (await import('./plan.ts')).planCommand(job, flags));
for (const flag of [...jobFlags(numberFrom(1, 1e9, 'whole number')), ...listFlags(), ...methodFlags()])
  planning.addOption(flag);

const importing = program
  .command('import')
  .description('read a piece list or a stock list, and show what it holds')
  .argument('<file>', 'a CSV, TSV or xlsx file')
  .option('--json', 'print the list as JSON in mm, and nothing else')
  .option('--stock-list', 'the file lists stock, not pieces')
  .action(async (path: string, flags: ImportFlags) => (await import('./import.ts')).importCommand(path, flags));
for (const flag of listFlags()) importing.addOption(flag);

program
  .command('check')
  .description('say whether a plan can be cut as written, and why not')
  .argument('<job.json>', 'the job file')
  .argument('<plan.json>', 'the plan file')
  .action(async (job: string, plan: string) => (await import('./check.ts')).checkCommand(job, plan));

program
  .command('sequence')
  .description('order layouts so that the fewest stacks are open at once')
  .argument('<file.json>', 'the stacks that each layout feeds: {"layouts": [["a", "b"], ["b", "c"]]}')
  .option('--json', 'print the order as JSON, and nothing else')
  .addOption(timeLimit())
  .action(async (path: string, flags: SequenceFlags) => (await import('./sequence.ts')).sequenceCommand(path, flags));

program
  .command('serve')
  .description('run the app in a browser, on this computer only')
  .option('--port <n>', 'port on 127.0.0.1; 0 takes any free one', numberFrom(0, 65_535, 'whole number'))
  .option('--data <dir>', "folder of the shop's database")
  .action(async (options: { port?: number; data?: string }) => (await import('../web/serve.ts')).serve(options));

program
  .command('restore')
  .description("list the shop's backups, or restore one and keep the present data aside")
  .argument('[backup]', 'a name from the list, or a file')
  .option('--check', 'only check the backup and say what it holds')
  .option('--data <dir>', "folder of the shop's database")
  .action(async (backup: string | undefined, flags: RestoreFlags) =>
    (await import('./restore.ts')).restoreCommand(backup, flags),
  );

function explain(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (error instanceof InputError) {
    const lines = error.message.split('\n');
    for (const line of lines.slice(0, MOST_PROBLEMS_SHOWN)) console.error(`slabline: ${line}`);
    if (lines.length > MOST_PROBLEMS_SHOWN) console.error(`slabline: and ${lines.length - MOST_PROBLEMS_SHOWN} more`);
    return EXIT.badInput;
  }
  console.error(`slabline: internal fault: ${error instanceof Error ? error.message : String(error)}`);
  if (process.env.SLABLINE_DEBUG) console.error(error);
  return EXIT.fault;
}

// A reader that stops early, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exitCode = explain(error);
});
program.parseAsync().catch((error: unknown) => {
  process.exitCode = explain(error);
});
