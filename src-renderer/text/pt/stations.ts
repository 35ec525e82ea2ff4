export { stations } from '../en/stations.ts';
