import { redirect } from 'next/navigation';
import { Card } from '@/components/ui/card';
import { PageHeading } from '@/components/ui/page-heading';
import { isAdmin } from '@/lib/auth/admin';
import { settings } from '@/lib/settings';
import { store } from '@/store.config';
import { PasswordForm } from './password-form';

export const metadata = { title: 'Log in' };

export default async function AdminLoginPage() {
  if (await isAdmin()) redirect('/admin');
  const hint = settings().sandbox ? '“npm start” prints it when the shop comes up.' : undefined;

  return (
    <div className="w-full max-w-sm">
      <PageHeading eyebrow={store.name} title="Back office" />
      <Card>
        <PasswordForm hint={hint} />
      </Card>
    </div>
  );
}
