import { useTranslations } from 'next-intl';
import { Notice } from '@/components/ui/notice';
import type { LoginProblem } from '@/lib/auth/return-path';

export type LoginTrouble = LoginProblem | 'unavailable';

export function LoginNotice({ trouble }: { trouble: LoginTrouble | null }) {
  const t = useTranslations('login');
  if (!trouble) return null;
  return (
    <Notice tone={trouble === 'refused' ? 'neutral' : 'bad'} className="w-full text-left">
      {t(`problems.${trouble}`)}
    </Notice>
  );
}
