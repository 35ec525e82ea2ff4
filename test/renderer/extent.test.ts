import { expect, it } from 'vitest';
import { wordingFor } from '../../src-main/text/paper.ts';
import { format, speak } from '../../src-renderer/text/index.ts';

const INCH = 0.0254;

it.each([
  ['roll', 10.5 * INCH, '0.88 ft'],
  ['roll', 40.5 * INCH, '3.38 ft'],
  ['slab', 2 * INCH * (45 * INCH), '0.63 ft²'],
  ['slab', 126 * INCH * (63 * INCH), '55.13 ft²'],
] as const)('the screens and paper round half a hundredth up: a %s of %d is %s', (kind, metres, text) => {
  speak('en', 'in');
  const paper = wordingFor({ notation: format.notation });
  expect([format.extent(kind, metres), paper.extent(kind, metres)]).toEqual([text, text]);
});
