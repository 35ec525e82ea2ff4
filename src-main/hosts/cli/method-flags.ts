import { Option } from 'commander';
import { distinct } from '../../domain/lists.ts';
import {
  choicesOf,
  METHOD_NAMES,
  type MethodName,
  type MethodOption,
  type MethodRequest,
} from '../../domain/job/methods.ts';

const OPTION_HELP: Record<MethodOption, string> = {
  pricing: 'how new layouts are priced (residual-*: the first five; mnlpc: the rest)',
  reduction: 'residual-*: how to reduce the number of layouts afterwards',
  start: 'mnlpc: its first layouts',
  search: 'mnlpc: how it escapes local minima',
  setup: "mnlpc: the job's setup cost, or one that falls as layouts are added",
};
const OPTIONS = Object.keys(OPTION_HELP) as MethodOption[];

export type MethodFlags = Partial<Record<'method' | MethodOption, string>>;

const choicesIn = (name: MethodName, option: MethodOption): readonly string[] =>
  new Map(choicesOf(name)).get(option) ?? [];

export function methodFlags(): Option[] {
  return [
    new Option('--method <name>', 'how to search (default: auto)').choices(METHOD_NAMES),
    ...OPTIONS.map((option) =>
      new Option(`--${option} <name>`, OPTION_HELP[option]).choices(
        distinct(METHOD_NAMES.flatMap((name) => choicesIn(name, option))),
      ),
    ),
  ].map((flag) => flag.helpGroup('Published methods:'));
}

/** Options with no --method ask for the first method that has them all. */
export function methodOf(flags: MethodFlags): MethodRequest {
  const given = OPTIONS.flatMap((option) => (flags[option] === undefined ? [] : [[option, flags[option]] as const]));
  const implied = METHOD_NAMES.find((name) =>
    given.every(([option, choice]) => choicesIn(name, option).includes(choice)),
  );
  return { name: flags.method ?? implied ?? 'auto', options: Object.fromEntries(given) };
}
