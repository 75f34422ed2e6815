import { checkBidi } from './bidi';
import { checkCharacters } from './characters';
import { checkEdges } from './edges';
import { checkEscapes } from './escapes';
import { checkHost } from './host';
import { checkMojibake } from './mojibake';
import { checkPath } from './path';
import { checkPort } from './port';
import type { Rule } from './rule';
import { checkSchemeName } from './scheme-name';
import { checkSchemeRules } from './schemes/check';
import { builtInIdentifiers, ownIdentifiers } from './suspicious/bad-identifier';
import { htmlEntity } from './suspicious/html-entity';
import { localFilePath } from './suspicious/local-file-path';
import { missingScheme } from './suspicious/missing-scheme';
import { placeholder, template } from './suspicious/placeholder';
import { unexpandedPrefix } from './suspicious/unexpanded-prefix';
import { checkUnicode } from './unicode';
import { userName, checkUserinfo } from './userinfo';
import { checkWindowsPath } from './windows-path';

/** The checks of what the RFCs require or advise. Each reports several codes. */
const STANDARD_CHECKS = [
  checkEdges,
  checkWindowsPath,
  checkSchemeName,
  checkCharacters,
  checkEscapes,
  checkUserinfo,
  checkHost,
  checkPort,
  checkPath,
  checkUnicode,
  checkBidi,
  checkMojibake,
  checkSchemeRules,
];

/** The rules, in the order in which they run. */
export const RULES: readonly Rule[] = [
  ...STANDARD_CHECKS.map((check): Rule => ({ matches: 'irregular', check })),
  unexpandedPrefix,
  missingScheme,
  localFilePath,
  template,
  placeholder,
  htmlEntity,
  ownIdentifiers,
  builtInIdentifiers,
  userName,
];
