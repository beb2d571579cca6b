/** Follows a template's conditions and loops, to know which lines can be in the file together. */
import type { LogicalLine } from '../syntax/line';
import { controlTags } from '../syntax/placeholders';

const OPENS =
  /^(?:\{%|\{\{|<%)[-+~]?\s*(?:(?:if|unless|for|range|with|case|while|macro|block|define)\b|[#^])|^<%.*(?:\bdo\b(?:\s*\|.*\|)?|\{)\s*-?%>$/s;
const TURNS = /^(?:\{%|\{\{|<%)[-+~]?\s*(?:\}\s*)?(?:else|elif|elsif|when)\b/;
const CLOSES = /^(?:\{%|\{\{|<%)[-+~]?\s*(?:end(?:if|for|with|macro|block)?\b|\}|\/\w)/;

/** The arms that enclose a line, outermost first, as `/3/7/`. Outside any it is `/`. */
export type Branch = string;
export const TRUNK: Branch = '/';

const DEEPEST = 32;

export class BranchTracker {
  current: Branch = TRUNK;
  private readonly outer: Branch[] = [];
  private arms = 0;

  follow(line: LogicalLine): void {
    for (const tag of controlTags(line.raw)) {
      if (TURNS.test(tag) || CLOSES.test(tag)) this.current = this.outer.pop() ?? TRUNK;
      if (!TURNS.test(tag) && !OPENS.test(tag)) continue;
      this.outer.push(this.current);
      if (this.outer.length <= DEEPEST) this.current += `${this.arms++}/`;
    }
  }
}

/** Whether wherever one of two lines is, the other surely is too. */
export const goTogether = (a: Branch, b: Branch): boolean => a.startsWith(b) || b.startsWith(a);
