import type { Rule } from '../rule';
import { isBackslashedWindowsPath } from '../windows-path';
import { reportSpan } from './report';

const DRIVE = '[a-z](?::|%3A|\\|)(?=/|%5C)|(?:mnt|cygdrive)/[a-z](?=/)';
const HOME = '(?:home|Users)/[^/?#]+|(?:root|~)(?=/)';
const LOCAL_ROOT = new RegExp(`^file:(?://localhost)?/{0,4}(?:(${DRIVE})|${HOME})`, 'i');

/** Finds a `file:` IRI that means something on one computer only. A path such as `/usr/share` is the same on many. */
export const localFilePath: Rule = {
  code: 'LOCAL_FILE_PATH',
  matches: 'irregular',
  check(context) {
    const match = context.schemeName === 'file' ? LOCAL_ROOT.exec(context.coreText) : null;
    if (!match || isBackslashedWindowsPath(context)) return;
    const place = match[1] === undefined ? 'a home folder' : 'a drive';
    reportSpan(context, 'LOCAL_FILE_PATH', { start: 0, end: match[0].length }, (quoted) => ({
      message: `${quoted} is ${place} of one computer, so the IRI means nothing anywhere else`,
    }));
  },
};
