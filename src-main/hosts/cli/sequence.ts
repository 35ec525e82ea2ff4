import { parseFeeds } from '../../domain/job/sequence-file.ts';
import { sequenceLayouts } from '../../shop/standalone/sequencing.ts';
import { readJsonFile } from './files.ts';

export interface SequenceFlags {
  json?: boolean;
  time: number;
}

export function sequenceCommand(path: string, { json, time }: SequenceFlags): void {
  const feeds = readJsonFile(path, parseFeeds);
  const result = sequenceLayouts(feeds, Math.max(0, time - process.uptime()));
  if (json) return console.log(JSON.stringify(result));
  console.log(
    `Open stacks: ${result.maxOpenStacks}${result.optimal ? ', the fewest possible' : '; fewer may be possible'}`,
  );
  result.order.forEach((layout, step) => console.log(`${step + 1}. layouts[${layout}]: ${feeds[layout].join(', ')}`));
}
