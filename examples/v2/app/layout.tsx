import './style.css';

export const metadata = { title: 'One mug', icons: 'data:,' };
// The keys are read as the server runs, and not as it is built.
export const dynamic = 'force-dynamic';

export default function Layout({ children }: LayoutProps<'/'>) {
  return (
    <html lang="en">
      <body>
        <main>{children}</main>
      </body>
    </html>
  );
}
