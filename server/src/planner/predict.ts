import type { Cluster } from '../conf/target';
import type { Program } from '../plan/program';
import type { Evidence } from '../sizes/facts';
import type { Prediction } from './prediction';

export interface Surroundings {
  readonly evidence: Evidence;
  readonly cluster: Cluster;
}

export function predict(program: Program, surroundings: Surroundings): Prediction {
  void [program, surroundings];
  return { queries: [], joins: [], shuffles: [], hints: [] };
}
