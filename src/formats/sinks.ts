import { hasTemplateTag } from '../guess/templates';
import type { Sink } from './reader';

const ignore = (): void => undefined;
export const DISCARDING_SINK: Sink = { iri: ignore, parseError: ignore, record: ignore, note: ignore, comment: ignore };

/** A sink that leaves out the IRIs that a site generator has yet to fill in, and says so once. */
export function withoutTemplates(sink: Sink): Sink {
  let isNoted = false;
  return {
    ...forwarding(sink),
    iri(occurrence) {
      if (!hasTemplateTag(occurrence.iri) && !hasTemplateTag(occurrence.text)) return sink.iri(occurrence);
      if (!isNoted) sink.note('values with template tags, such as "{{ url }}", are not checked');
      isNoted = true;
    },
  };
}

/** A sink whose methods call those of another, for a caller that replaces some of them. */
export function forwarding(sink: Sink): Sink {
  return {
    iri: (occurrence) => sink.iri(occurrence),
    parseError: (parseError) => sink.parseError(parseError),
    record: (end, kind, details) => sink.record(end, kind, details),
    repeat: (repeat) => sink.repeat?.(repeat),
    note: (message, topic) => sink.note(message, topic),
    comment: (span) => sink.comment(span),
  };
}
