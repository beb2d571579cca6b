import type { Rule } from './rule';
import { conflictingSettings } from './refusals/conflicting-settings';
import { ignoredSetting } from './refusals/ignored-setting';
import { invalidInstall } from './refusals/invalid-install';
import { missingExecStart } from './refusals/missing-exec-start';
import { missingSetting } from './refusals/missing-setting';
import { nameMismatch } from './refusals/name-mismatch';
import { secondExecStart } from './refusals/second-exec-start';
import { deprecatedKey } from './structure/deprecated-key';
import { foreignSection } from './structure/foreign-section';
import { malformedLine } from './structure/malformed-line';
import { misplacedKey } from './structure/misplaced-key';
import { outsideSection } from './structure/outside-section';
import { removedKey } from './structure/removed-key';
import { unknownKey } from './structure/unknown-key';
import { unknownSection } from './structure/unknown-section';
import { missingService } from './units/missing-service';
import { misspeltUnit } from './units/misspelt-unit';
import { orderingCycle } from './units/ordering-cycle';
import { overriddenSetting } from './units/overridden-setting';
import { shadowedFile } from './units/shadowed-file';
import { deprecatedValue } from './values/deprecated-value';
import { discouragedValue } from './values/discouraged-value';
import { ineffectiveValue } from './values/ineffective-value';
import { invalidUnitName } from './values/invalid-unit-name';
import { invalidValue } from './values/invalid-value';
import { needsNewerSystemd } from './values/needs-newer-systemd';
import { unknownSpecifier } from './values/unknown-specifier';

export const RULES: readonly Rule[] = [
  conflictingSettings, ignoredSetting, invalidInstall, missingExecStart, missingSetting, nameMismatch, secondExecStart,
  deprecatedKey, foreignSection, malformedLine, misplacedKey, outsideSection, removedKey, unknownKey, unknownSection,
  missingService, misspeltUnit, orderingCycle, overriddenSetting, shadowedFile,
  deprecatedValue, discouragedValue, ineffectiveValue, invalidUnitName, invalidValue, needsNewerSystemd, unknownSpecifier,
];
