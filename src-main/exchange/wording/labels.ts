import { length, plural, unit } from './figures.ts';

export const labels = {
  title: 'Labels',
  stockTitle: 'Stock labels',
  size: `Size, ${unit}`,
  finished: `Finished, ${unit}`,
  cut: `Cut, ${unit}`,
  thickness: (thickness: number): string => `${length(thickness)} ${unit} thick`,
  from: (parent: string): string => `From ${parent}`,
  defects: (defects: number): string => (defects > 0 ? plural(defects, 'defect') : ''),
};
