import { existsSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { AtomicWrite } from '../io/atomic-write';
import { concerning, reasonOf } from '../io/errors';
import { withFileLock } from '../io/file-lock';
import type { InputFile } from '../io/input-files';
import { readJsonFile } from '../io/json-file';
import { fileUrlOf, isGone, posixPath, statsOf } from '../io/paths';
import type { Finding } from '../linter/diagnostic';
import { LintError } from '../linter/errors';
import { PROJECT_CODES } from '../linter/linter-settings';
import type { ViolationCode } from '../rules/codes.generated';
import { codesDisplacedBy } from '../rules/precedence';
import { formatCount } from '../util/describe';
import { aCount, aString, listOf, shape } from '../util/option-checks';
import { detached } from '../util/strings';
import { aFirstVersion } from './config-file';

/** An entry with an IRI excuses that finding wherever the file has it. One without excuses `count` findings. */
interface Entry {
  readonly file: string;
  readonly code: string;
  readonly iri?: string;
  readonly count?: number;
}

const checkVersion = (content: unknown): void => aFirstVersion((content as { version?: unknown })?.version, 'version');
const checkBaseline = shape(
  {
    version: aFirstVersion,
    findings: listOf(shape({ file: aString, code: aString, iri: aString, count: aCount(1) }, ['file', 'code'])),
  },
  ['version', 'findings'],
);

/** How many findings of one file are excused, by the code and the IRI with a space between, or by the code alone. */
type Allowance = Map<string, number>;

/** The baseline as it applies to one file. */
export interface FileBaseline {
  readonly excuses: (finding: Finding) => boolean;
  /** Call this when the file has been read to its end. In an update, its entries are then replaced. */
  readonly close: () => void;
}

/** A file of old findings, which do not fail a run. */
export class Baseline {
  readonly #allowances: ReadonlyMap<string, Allowance>;
  /** For each file that was read to its end, its findings; outside an update, only those that may have an entry. */
  readonly #found = new Map<string, Allowance>();
  /** The folders that the run goes through, each ending in a separator. */
  readonly #searched: string[] = [];
  readonly #folder: string;

  constructor(
    readonly path: string,
    readonly isUpdating: boolean,
  ) {
    if (!isUpdating && !existsSync(path)) {
      throw new LintError([{ file: path, message: 'no such baseline; --update-baseline writes one' }]);
    }
    this.#folder = dirname(resolve(path));
    this.#allowances = readAllowances(path);
  }

  /** Takes note of a path that the run was given. If it is a folder, the run answers for the files that have left it. */
  addInput(path: string): void {
    if (statsOf(path)?.isDirectory()) this.#searched.push(join(resolve(path), sep));
  }

  /** After a check, says which entries excused nothing, because their findings or their files are gone. */
  describeUnused(): string | undefined {
    const unused = [...this.#allowances].flatMap(([file, allowance]) => {
      const found = this.#found.get(file);
      return found || this.#isGone(file) ? [...allowance.keys()].filter((key) => !found?.has(key)).map(() => file) : [];
    });
    const [first] = unused;
    if (first === undefined) return undefined;
    if (unused.length === 1) return `an entry for ${first} excuses nothing; --update-baseline removes it`;
    return `${formatCount(unused.length)} entries excuse nothing (first: for ${first}); --update-baseline removes them`;
  }

  #isGone(file: string): boolean {
    const path = resolve(this.#folder, file);
    const isStream = /^<\w+>$/.test(file);
    return !isStream && this.#searched.some((folder) => path.startsWith(folder)) && isGone(path);
  }

  /** Without `knowsProject`, the entries about the project's own terms are neither unused nor dropped. */
  open({ name, path }: InputFile, knowsProject = true): FileBaseline {
    const file = path === undefined ? name : posixPath(this.#folder, path);
    const allowance = this.#allowances.get(file);
    // This leads from the baseline up to the folder that holds both it and the file.
    const upward = /^(?:\.\.\/)+/.exec(file)?.[0] ?? './';
    const sharedUrl = fileUrlOf(join(this.#folder, upward));
    const found: Allowance = new Map();
    return {
      excuses: ({ code, iri }) => {
        // An IRI that was resolved against the file's own URL must not depend on where the project lies.
        const keyOf = (each: string): string => (iri === null ? each : `${each} ${iri.replace(sharedUrl, upward)}`);
        const key = keyOf(code);
        const count = iri === null ? (found.get(key) ?? 0) + 1 : 1;
        if (this.isUpdating || iri === null) found.set(detached(key), count);
        if (this.isUpdating) return true;
        if (!allowance) return false;
        const used =
          count <= (allowance.get(key) ?? 0)
            ? [key]
            : formerCodesOf(code)
                .map(keyOf)
                .filter((each) => allowance.has(each));
        for (const each of used) if (!found.has(each)) found.set(detached(each), 1);
        return used.length > 0;
      },
      close: () => {
        if (!knowsProject && allowance) {
          for (const [key, count] of allowance) if (isAboutProject(key)) found.set(key, count);
        }
        if (this.isUpdating || allowance) this.#found.set(file, found);
      },
    };
  }

  /**
   * Replaces the entries of the files that were read to their end, and drops those of files that are gone. The others
   * are read from the baseline again, under a lock, since another run may have updated them meanwhile.
   */
  async save(): Promise<void> {
    try {
      await withFileLock(this.path, async () => {
        const kept = [...readAllowances(this.path)].filter(([file]) => !this.#isGone(file));
        const text = textOf(new Map([...kept, ...this.#found]));
        const replacement = new AtomicWrite(this.path);
        try {
          await replacement.write(Buffer.from(text));
          await replacement.close();
        } finally {
          replacement.discard();
        }
      });
    } catch (error) {
      if (error instanceof LintError) throw error;
      throw new LintError([{ file: this.path, message: `cannot be written: ${reasonOf(error)}` }]);
    }
  }
}

function isAboutProject(key: string): boolean {
  return PROJECT_CODES.some((code) => key.startsWith(`${code} `));
}

/** The codes under which a baseline from an earlier release may hold the same mistake. */
function formerCodesOf(code: ViolationCode): readonly ViolationCode[] {
  if (code === 'PLACEHOLDER')
    return ['UNWISE_CHARACTER', 'ILLEGAL_CHARACTER', 'ILLEGAL_PERCENT_ENCODING', 'NOT_DNS_NAME'];
  if (code === 'NAMESPACE_NEAR_MISS') return ['CONTEXT_NOT_LOADED'];
  if (code === 'DISCOURAGED_BY_SCHEME') return ['SCHEME_PATTERN_MATCH_FAILED'];
  return code === 'UNEXPANDED_PREFIX' ? codesDisplacedBy(code) : [];
}

function readAllowances(path: string): Map<string, Allowance> {
  const allowances = new Map<string, Allowance>();
  if (!existsSync(path)) return allowances;
  const content = readJsonFile(path);
  concerning(path, () => {
    checkVersion(content);
    checkBaseline(content, '');
  });
  for (const { file, code, iri, count = 1 } of (content as { findings: Entry[] }).findings) {
    const allowance = allowances.get(file) ?? new Map<string, number>();
    allowances.set(file, allowance.set(iri === undefined ? code : `${code} ${iri}`, count));
  }
  return allowances;
}

/** Entries are sorted and have a line each, so that a change to the baseline makes a small diff. */
function textOf(allowances: ReadonlyMap<string, Allowance>): string {
  const lines = [...allowances.keys()].sort().flatMap((file) => {
    const allowance = allowances.get(file)!;
    return [...allowance.keys()].sort().map((key) => {
      const space = key.indexOf(' ');
      const entry: Entry =
        space < 0
          ? { file, code: key, count: allowance.get(key) }
          : { file, code: key.slice(0, space), iri: key.slice(space + 1) };
      return `\n    ${JSON.stringify(entry)}`;
    });
  });
  return `{\n  "version": 1,\n  "findings": [${lines.join(',')}\n  ]\n}\n`;
}
