import { Argument, Command } from 'commander';
import { mnlpcVariants, pricingRules, residualRounding } from './published.ts';
import { rollSpeed } from './rolls.ts';
import { sequencing } from './sequencing.ts';
import { slabQuality, slabSpeed } from './slabs.ts';
import { runSuite } from './suite.ts';

const SECTIONS = {
  'slab-speed': slabSpeed,
  'slab-quality': slabQuality,
  'roll-speed': rollSpeed,
  sequencing,
  pricing: pricingRules,
  residual: residualRounding,
  mnlpc: mnlpcVariants,
};

await new Command('npm run bench --')
  .addArgument(new Argument('[sections...]', 'what to measure (default: all)').choices(Object.keys(SECTIONS)))
  .option('--jobs <n>', 'jobs of each class for the published methods', Number, 2)
  .option('--suite <file>', 'run a suite file instead')
  .option('--method <name>', 'the method for a suite file', 'auto')
  .action(async (chosen, { jobs, suite, method }) => {
    if (suite) return runSuite(suite, ['--method', method]);
    for (const name of chosen.length > 0 ? chosen : Object.keys(SECTIONS)) {
      console.log(`\n${name}`);
      await SECTIONS[name](jobs);
    }
  })
  .parseAsync();
