/** Offsets into a logical line's content; `end` is exclusive. Spans hold no line number, so they survive edits elsewhere. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export const touches = (span: Span, offset: number): boolean => span.start <= offset && offset <= span.end;

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;
