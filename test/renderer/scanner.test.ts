import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Scanner } from '../../src-renderer/app/scanner.ts';

interface Manner {
  /** Each key goes down before the last is up. */
  rolls?: boolean;
  isTyping?: (text: string) => boolean;
}

/** The codes that are read, and the presses that get through to the screen. `gaps` come before each key, in a ring. */
function hear(keys: string[], gaps: number[], { rolls, isTyping }: Manner = {}) {
  const scanner = new Scanner();
  let time = 0;
  return keys.flatMap((key, index) => {
    time += gaps[index % gaps.length];
    const { taken, code } = scanner.hear(key, time, isTyping);
    if (!rolls) scanner.lift();
    return code ?? (!taken && [' ', 'Enter', 'Tab'].includes(key) ? `pressed ${key}` : []);
  });
}

test.each<[string, string[], number[], string[], Manner?]>([
  ['a scan', [...'P1-2-3', 'Enter'], [10], ['P1-2-3']],
  ['a slow wireless scanner', [...'P1-2-3', 'Enter'], [50], ['P1-2-3']],
  ['a scan that stalls', [...'P1-2-3', 'Enter'], [10, 250, 10, 10, 10, 10, 10], ['P1-2-3']],
  ['a scanner whose keys overlap', [...'P1-2-3', 'Enter'], [8], ['P1-2-3'], { rolls: true }],
  ['a short code', [...'A7', 'Enter'], [10], ['A7']],
  ['a code with a space', [...'AB 7', 'Enter'], [10], ['AB 7']],
  ['a scan that ends in Tab', [...'S-17', 'Tab'], [10], ['S-17']],
  ['a scan that ends in two Enters', [...'S-17', 'Enter', 'Enter'], [10], ['S-17']],
  ['a press after a scan', [...'S-17', 'Enter', 'Enter'], [10, 10, 10, 10, 10, 200], ['S-17', 'pressed Enter']],
  ['a scan after a stray letter', [...'bS-17', 'Enter'], [10, 400, 10, 10, 10, 10], ['S-17']],
  ['plain presses', [' ', 'Enter', 'Tab'], [10], ['pressed  ', 'pressed Enter', 'pressed Tab']],
  ['one letter and Enter, however fast', ['b', 'Enter'], [1], ['pressed Enter']],
  ['marks alone', [...'+++', 'Enter'], [10], ['pressed Enter']],
  ['a roll of the fingers', [...'2900', 'Enter'], [15], ['pressed Enter'], { rolls: true }],
  ['the keys of the control', [...'tblr', 'Enter'], [1], ['pressed Enter'], { isTyping: (text) => text === 'tblr' }],
  ['a run of presses after a stray letter', ['b', ' ', ' ', ' '], [400], ['pressed  ', 'pressed  ', 'pressed  ']],
])('%s', (_, keys, gaps, heard, manner) => {
  expect(hear(keys, gaps, manner)).toEqual(heard);
});

test('nothing that is typed at up to 200 words a minute is a scan', () => {
  const keys = fc.array(fc.constantFrom(...'Pb12-/ ', 'Enter', 'Tab'), { maxLength: 40, size: 'max' });
  const gaps = fc.array(fc.integer({ min: 60, max: 700 }), { minLength: 1 });
  const property = fc.property(keys, gaps, fc.boolean(), (typed, between, rolls) => {
    const heard = hear(typed, between, { rolls }).filter((what) => what !== 'pressed  ');
    expect(heard).toEqual(typed.filter((key) => key.length > 1).map((key) => `pressed ${key}`));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
