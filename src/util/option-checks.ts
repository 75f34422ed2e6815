import { unknownName } from './nearest';

/** Checks one option's value, and throws a `TypeError` that names `key` if it is wrong. */
export type Check = (value: unknown, key: string) => void;

export function refuse(key: string, problem: string): never {
  throw new TypeError(key === '' ? problem : `${key}: ${problem}`);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function satisfying(expected: string, test: (value: unknown) => boolean): Check {
  return (value, key) => {
    if (!test(value)) refuse(key, `expected ${expected}`);
  };
}

export const aBoolean = satisfying('true or false', (value) => typeof value === 'boolean');
export const aString = satisfying('a string', (value) => typeof value === 'string');
export const aFunction = satisfying('a function', (value) => typeof value === 'function');
const anObject = satisfying('an object', isRecord);

export function oneOf(noun: string, names: readonly string[]): Check {
  return (value, key) => {
    if (typeof value !== 'string' || !names.includes(value)) refuse(key, unknownName(noun, String(value), names));
  };
}

export function listOf(item: Check): Check {
  return (value, key) => {
    if (!Array.isArray(value)) refuse(key, 'expected a list');
    value.forEach((each, index) => item(each, `${key}[${index}]`));
  };
}

export function mapOf(name: Check, entry: Check): Check {
  return (value, key) => {
    anObject(value, key);
    for (const [eachName, each] of Object.entries(value as object)) {
      name(eachName, key);
      if (each !== undefined) entry(each, `${key}.${eachName}`);
    }
  };
}

export function shape(fields: Readonly<Record<string, Check>>, required: readonly string[] = []): Check {
  const knownKey = oneOf('key', Object.keys(fields));
  return (value, key) => {
    anObject(value, key);
    const given = value as Record<string, unknown>;
    for (const name of new Set([...Object.keys(given), ...required])) {
      knownKey(name, key);
      if (given[name] === undefined && !required.includes(name)) continue;
      fields[name]?.(given[name], key === '' ? name : `${key}.${name}`);
    }
  };
}

/** A copy without the keys whose value is `undefined`, which would otherwise win a merge. */
export function defined<T extends object>(object: T | undefined): Partial<T> {
  return Object.fromEntries(Object.entries(object ?? {}).filter(([, value]) => value !== undefined)) as Partial<T>;
}

export function aCount(least: number): Check {
  return satisfying(`a whole number from ${least} up`, (value) => Number.isInteger(value) && Number(value) >= least);
}
