import { checkBidi } from './bidi';
import { checkCharacters } from './characters';
import type { RuleContext } from './context';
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

/** Checks what the RFCs require or advise. Each step reports several codes. */
function checkStandards(context: RuleContext): void {
  checkEdges(context);
  checkWindowsPath(context);
  checkSchemeName(context);
  checkCharacters(context);
  checkEscapes(context);
  checkUserinfo(context);
  checkHost(context);
  checkPort(context);
  checkPath(context);
  checkUnicode(context);
  checkBidi(context);
  checkMojibake(context);
  checkSchemeRules(context);
}

/** The rules, in the order in which they run. */
export const RULES: readonly Rule[] = [
  { matches: 'irregular', check: checkStandards },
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
