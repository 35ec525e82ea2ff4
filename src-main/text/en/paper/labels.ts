import { plural } from '../../paper-figures.ts';

export const labels = {
  title: 'Labels',
  stockTitle: 'Stock labels',
  size: 'Size',
  matchedSet: (number: number): string => `Matched set ${number}`,
  finished: 'Finished',
  cut: 'Cut',
  bundle: (lengths: number): string => `Bundle of ${plural(lengths, 'length')}`,
  lengths: 'Each',
  none: 'There is nothing to label.',
  rounded: '~ nearest 1/64',
  from: (parent: string): string => `From ${parent}`,
  defects: (defects: number): string => (defects > 0 ? plural(defects, 'defect') : ''),
};
