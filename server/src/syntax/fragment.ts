import { trimmedSpan } from './line';
import { lastIndexAtMost } from './search';
import type { Span } from './span';

/**
 * Text that remembers where each character came from, so that a fault found after unquoting and
 * expansion can still be marked in the file.
 */
export class Fragment {
  private constructor(
    readonly text: string,
    /** The source, with any quotes. */
    readonly span: Span,
    /** Start and end of the source of each character; absent while the text is its source. */
    private readonly origins?: readonly number[],
  ) {}

  static at(text: string, start: number): Fragment {
    return new Fragment(text, { start, end: start + text.length });
  }

  static traced(text: string, span: Span, origins: readonly number[]): Fragment {
    return new Fragment(text, span, origins);
  }

  get isEmpty(): boolean {
    return this.text === '';
  }

  spanOf(from: number, to: number): Span {
    if (!this.origins) return { start: this.span.start + from, end: this.span.start + to };
    const start = this.origins[2 * from] ?? this.origins.at(-1) ?? this.span.start;
    return { start, end: to > from ? (this.origins[2 * to - 1] ?? start) : start };
  }

  slice(from: number, to = this.text.length): Fragment {
    const end = Math.min(to, this.text.length);
    const start = Math.min(from, end);
    if (start === 0 && end === this.text.length) return this;
    return new Fragment(this.text.slice(start, end), this.spanOf(start, end), this.origins?.slice(2 * start, 2 * end));
  }

  /** The part whose source lies in `span`. */
  between({ start, end }: Span): Fragment {
    const indexOf = (offset: number): number =>
      this.spanOf(0, 1).start >= offset
        ? 0
        : lastIndexAtMost(this.text.length, (index) => this.spanOf(index, index + 1).start, offset - 1) + 1;
    return this.slice(indexOf(start), indexOf(end));
  }

  trim(): Fragment {
    const { start, end } = trimmedSpan(this.text, 0, this.text.length);
    return this.slice(start, end);
  }

  /** What follows `prefix`, if the text starts with it. */
  after(prefix: string): Fragment | undefined {
    return this.text.startsWith(prefix) ? this.slice(prefix.length) : undefined;
  }

  /** The text before and after the first separator; nothing after it if there is none. */
  cut(separator: string): [Fragment, Fragment | undefined] {
    const at = this.text.indexOf(separator);
    return at < 0 ? [this, undefined] : [this.slice(0, at), this.slice(at + separator.length)];
  }

  split(separator: string): Fragment[] {
    let at = 0;
    return this.text.split(separator).map(({ length }) => {
      at += length + separator.length;
      return this.slice(at - length - separator.length, at - separator.length);
    });
  }
}

export class FragmentBuilder {
  private text = '';
  private readonly origins: number[] = [];

  copy(source: Fragment, from: number, to: number): void {
    this.text += source.text.slice(from, to);
    for (let at = from; at < to; at++) {
      const { start, end } = source.spanOf(at, at + 1);
      this.origins.push(start, end);
    }
  }

  /** Adds text that stands in for the source at `span`. */
  put(text: string, span: Span): void {
    this.text += text;
    for (let count = text.length; count > 0; count--) this.origins.push(span.start, span.end);
  }

  build(span: Span): Fragment {
    return Fragment.traced(this.text, span, this.origins);
  }
}
