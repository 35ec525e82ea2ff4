import { plural } from '../../paper-figures.ts';

export const labels = {
  title: 'Labels',
  stockTitle: 'Stock labels',
  size: 'Size',
  matchedSet: (number: number): string => `Matched set ${number}`,
  finished: 'Finished',
  cut: 'Cut',
  rounded: '~ nearest 1/64',
  from: (parent: string): string => `From ${parent}`,
  defects: (defects: number): string => (defects > 0 ? plural(defects, 'defect') : ''),
};
