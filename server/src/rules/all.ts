import type { Rule } from './rule';
import { deprecatedKey } from './structure/deprecated-key';
import { foreignSection } from './structure/foreign-section';
import { malformedLine } from './structure/malformed-line';
import { misplacedKey } from './structure/misplaced-key';
import { outsideSection } from './structure/outside-section';
import { removedKey } from './structure/removed-key';
import { unknownKey } from './structure/unknown-key';
import { unknownSection } from './structure/unknown-section';
import { deprecatedValue } from './values/deprecated-value';
import { invalidUnitName } from './values/invalid-unit-name';
import { invalidValue } from './values/invalid-value';
import { needsNewerSystemd } from './values/needs-newer-systemd';
import { unknownSpecifier } from './values/unknown-specifier';

export const RULES: readonly Rule[] = [
  deprecatedKey, foreignSection, malformedLine, misplacedKey, outsideSection, removedKey, unknownKey, unknownSection,
  deprecatedValue, invalidUnitName, invalidValue, needsNewerSystemd, unknownSpecifier,
];
