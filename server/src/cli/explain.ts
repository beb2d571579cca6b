import { closest } from '../names/suggest';
import { quote } from '../names/wording';
import { RULE_IDS, RULES } from '../rules/all';
import { explainRule, ruleList } from '../rules/explain';
import { parseArguments } from './arguments';
import { EXIT, UsageError } from './usage';

export function explain(args: string[]): number {
  const { positionals } = parseArguments(args, {});
  const texts = positionals.map((id) => {
    const rule = RULES.find((candidate) => candidate.id === id);
    if (rule) return explainRule(rule);
    const meant = closest(id, RULE_IDS);
    throw new UsageError(
      `there is no rule ${quote(id)}. ${meant ? `Did you mean ${meant}?` : 'unitsmith explain lists them all.'}`,
    );
  });
  process.stdout.write(texts.length > 0 ? texts.join('\n') : ruleList());
  return EXIT.clean;
}
