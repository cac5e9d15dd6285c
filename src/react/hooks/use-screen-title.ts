import { useEffect, useRef } from 'react';
import { setScreenTitle } from '../../core/internal';
import { useScreenScope } from '../contexts';
import { useClientLayoutEffect } from '../primitives';

/** Gives the screen its title, ahead of any option, while this is mounted and has a text. */
export function useScreenTitle(text: string | null | undefined): void {
  const { instance } = useScreenScope('useScreenTitle');
  const owner = useRef(null);
  useClientLayoutEffect(() => setScreenTitle(instance, owner, text || undefined), [instance, text]);

  // A passive effect, since a frozen screen loses its layout effects and must keep its title.
  useEffect(() => () => setScreenTitle(instance, owner), [instance]);
}
