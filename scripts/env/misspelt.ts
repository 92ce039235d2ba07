import levenshtein from 'damerau-levenshtein';
import { settingNames } from '@/lib/settings';

/** The setting that an unknown name was probably meant to be. Most names are other programs'. */
export function likelySetting(name: string): string | undefined {
  if (settingNames.includes(name)) return undefined;
  const typed = name.toUpperCase();
  const [closest] = settingNames
    .map((setting) => ({ setting, likeness: likeness(typed, setting) }))
    .sort((a, b) => b.likeness - a.likeness);
  return closest && closest.likeness >= 0.75 ? closest.setting : undefined;
}

function likeness(typed: string, setting: string): number {
  // As in AMAZON_PAY_ENVIRONMENT, or AMAZON_PAY_AUTH.
  const isStretched =
    /^AMAZON_[A-Z]+_[A-Z]/.test(typed) && (typed.startsWith(setting) || setting.startsWith(typed));
  const { similarity } = levenshtein(typed, setting);
  return isStretched ? 1 + similarity : similarity;
}
