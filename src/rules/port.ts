import { isPort } from '../syntax/grammar';
import type { RuleContext } from './context';

export const MAX_PORT = 65535;
const MAX_WELL_KNOWN_PORT = 1023;

export function checkPort(context: RuleContext): void {
  const { port } = context.parts;
  if (port === null || !isPort(port)) return;
  const piece = context.piece('port');
  const removal = { text: '', span: { start: -1, end: port.length } };
  if (port === '') {
    const detail = context.parts.path.startsWith('//')
      ? { message: '"://" follows the host, so a second address seems to be joined to this one' }
      : { message: 'the colon after the host is followed by no port; remove it', fix: removal };
    context.report('PORT_SHOULD_NOT_BE_EMPTY', piece, detail, removal.span);
    return;
  }
  const number = Number(port);
  if (number === context.scheme?.defaultPort) {
    const message = `${number} is the default port of ${context.schemeName}; leave it out`;
    context.report('DEFAULT_PORT_SHOULD_BE_OMITTED', piece, { message, fix: removal });
  } else if (number <= MAX_WELL_KNOWN_PORT) {
    context.report('PORT_SHOULD_NOT_BE_WELL_KNOWN', piece, {
      message: `port ${number} is set aside for another service`,
    });
  } else if (number > MAX_PORT) {
    context.report('PORT_OUT_OF_RANGE', piece, { message: `the port ${context.quote(piece)} is past ${MAX_PORT}` });
  }
  if (/^0\d/.test(port)) {
    const message = `the port ${context.quote(piece)} has a leading zero; remove it`;
    context.report('PORT_SHOULD_NOT_START_IN_ZERO', piece, { message, fix: { text: withoutLeadingZeros(port) } });
  }
}

export function withoutLeadingZeros(port: string): string {
  return port.replace(/^0+(?=\d)/, '');
}
