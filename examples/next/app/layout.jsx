import 'stackway/styles.css';
import './app.css';
import Link from 'next/link';

export const metadata = { title: 'Fieldbook' };

export default function RootLayout({ children }) {
  return (
    <html lang="en">
      <head>
        <link rel="icon" href="data:," />
      </head>
      <body>
        <nav>
          <Link href="/">Home</Link>
          <Link href="/signup">Sign up</Link>
          <Link href="/pricing">Pricing</Link>
          <Link href="/help">Help</Link>
          <Link href="/news">News</Link>
        </nav>
        <main>{children}</main>
      </body>
    </html>
  );
}
