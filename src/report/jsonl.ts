import { inertJson, type Reporter } from './reporter';

/** For programs: one finding a line, and nothing else. */
export function createJsonLines(): Reporter {
  return { add: ({ finding }) => `${inertJson(finding)}\n`, end: () => '' };
}
