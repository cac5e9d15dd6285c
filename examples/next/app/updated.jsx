'use client';

import { useRouter } from 'next/navigation';

/** Says when the server rendered the page, and has it render again. */
export function Updated({ at }) {
  const router = useRouter();
  return (
    <p>
      Updated at <time>{at}</time>. <button onClick={() => router.refresh()}>Refresh</button>
    </p>
  );
}
