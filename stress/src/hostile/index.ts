import type { HostileCase } from './case';
import { overlapCases } from './overlaps';
import { pageCases } from './pages';
import { structureCases } from './structure';

/** Every hostile file, by name. */
export const CASES: ReadonlyMap<string, HostileCase> = new Map(
  Object.entries({ ...structureCases, ...overlapCases, ...pageCases }),
);
