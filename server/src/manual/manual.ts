export interface PageSource {
  /** The roff text of a page, such as ('systemd.exec', 5). */
  read(page: string, section: number): string | undefined;
}

export declare class Manual {
  constructor(sources: readonly PageSource[]);
  directive(page: string, name: string): string | undefined;
  section(page: string, name: string): string | undefined;
  specifier(letter: string): string | undefined;
  value(page: string, directive: string, value: string): string | undefined;
  specialUnit(name: string, scope: 'system' | 'user'): string | undefined;
  entry(page: string, section: number, term: string): string | undefined;
}
