import { Argument, Command } from 'commander';
import { canvas } from './canvas.ts';
import { endurance } from './endurance.ts';
import { importing, largestJobs } from './importing.ts';
import { mnlpcVariants, pricingRules, residualRounding } from './published.ts';
import { grid } from './grid.ts';
import { kitchens } from './kitchens.ts';
import { printing } from './printing.ts';
import { queues } from './queues.ts';
import { records } from './records.ts';
import { rollSpeed } from './rolls.ts';
import { sequencing } from './sequencing.ts';
import { slabQuality, slabSpeed } from './slabs.ts';
import { stackModels } from './stack-models.ts';
import { runSuite } from './suite.ts';

const SECTIONS = {
  'slab-speed': slabSpeed,
  'slab-quality': slabQuality,
  queues,
  kitchens,
  'roll-speed': rollSpeed,
  sequencing,
  pricing: pricingRules,
  residual: residualRounding,
  mnlpc: mnlpcVariants,
  // After those that measure a child's memory, which starts as a copy of this process's.
  grid,
  canvas,
  records,
  importing,
  printing,
  endurance,
  'stack-models': stackModels,
  'largest-jobs': largestJobs,
};
/** The integrated models take most of an hour and the largest jobs minutes, so they run only by name. */
const USUAL = Object.keys(SECTIONS).filter((name) => name !== 'stack-models' && name !== 'largest-jobs');

await new Command('npm run bench --')
  .addArgument(
    new Argument('[sections...]', 'what to measure (default: all but stack-models and largest-jobs)').choices(
      Object.keys(SECTIONS),
    ),
  )
  .option('--jobs <n>', 'jobs of each class for the published methods', Number, 2)
  .option('--time <seconds>', 'time limit of each run of stack-models', Number, 10)
  .option('--suite <file>', 'run a suite file instead')
  .option('--method <name>', 'the method for a suite file', 'auto')
  .action(async (chosen, { jobs, time, suite, method }) => {
    if (suite) return runSuite(suite, ['--method', method]);
    for (const name of chosen.length > 0 ? chosen : USUAL) {
      console.log(`\n${name}`);
      await SECTIONS[name](jobs, time);
    }
  })
  .parseAsync();
