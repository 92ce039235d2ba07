import levenshtein from 'damerau-levenshtein';
import { settingNames } from '@/lib/settings';

/** The setting that an unknown name was probably meant to be. Most names are other programs'. */
export function likelySetting(name: string): string | undefined {
  if (settingNames.includes(name)) return undefined;
  // Amazon's own documents use these words too.
  const typed = name
    .toUpperCase()
    .replace('SELLER', 'MERCHANT')
    .replace(/(?<=PAY_)(MODE|SANDBOX)$/, 'ENV');
  const [closest] = settingNames
    .map((setting) => ({ setting, likeness: likeness(typed, setting) }))
    .sort((a, b) => b.likeness - a.likeness);
  return closest && closest.likeness >= 0.75 ? closest.setting : undefined;
}

function likeness(typed: string, setting: string): number {
  // As in AMAZON_PAY_ENVIRONMENT, AMAZON_PAY_AUTH or ADMIN_PASS.
  const isStretched =
    /^(AMAZON_[A-Z]+|ADMIN)_[A-Z]/.test(typed) &&
    (typed.startsWith(setting) || setting.startsWith(typed));
  // As in AMAZON_ENV or ADMIN_TOKEN.
  const lacksWord = typed === setting.replace(/_[A-Z]+_/, '_');
  const { similarity } = levenshtein(typed, setting);
  return isStretched || lacksWord ? 1 + similarity : similarity;
}
