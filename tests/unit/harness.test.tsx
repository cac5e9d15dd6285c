import { render } from '@testing-library/react';
import { useEffect } from 'react';
import { expect, test, vi } from 'vitest';
import { expectConsole, verifyConsole } from './support/console';

test('components render under StrictMode', () => {
  const effect = vi.fn();
  function Probe() {
    useEffect(() => void effect(), []);
    return null;
  }
  render(<Probe />);
  expect(effect).toHaveBeenCalledTimes(2);
});

test('console output that was not declared is a failure', () => {
  console.warn('a %s warning', 'stray');
  expect(verifyConsole).toThrow('a stray warning');
});

test('expected console output that never comes is a failure', () => {
  expectConsole(/never written/);
  expect(verifyConsole).toThrow('Nothing in the console matched');
});
