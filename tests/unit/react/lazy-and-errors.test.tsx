import { fireEvent, screen } from '@testing-library/react';
import { defineScreen, lazyScreen } from 'stackway';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { allowRenderError, deferred, drawn, Probe, run, show } from './support';

const Report = ({ year = 2000 }) => <p>Report {year}</p>;
const click = (name) => run(() => fireEvent.click(screen.getByRole('button', { name })));

/** Stands for the app's error reporting. */
function reported(pattern) {
  allowRenderError(pattern);
  const reportError = vi.fn();
  vi.stubGlobal('reportError', reportError);
  onTestFinished(() => expect(String(reportError.mock.calls[0])).toMatch(pattern));
}

describe('a lazy screen', () => {
  test('is fetched once, when pushed, and shows its fallback inside itself meanwhile', async () => {
    const chunk = deferred();
    const loader = vi.fn(() => chunk.promise);
    const { stack } = show({ screens: { b: lazyScreen(loader, { fallback: <p>Wait</p> }) } });
    expect(loader).not.toHaveBeenCalled();
    await run(() => stack.push('b', { year: 2020 }));
    expect(screen.getByText('Wait').closest('[data-stack-screen="b"]')).toBeVisible();
    await run(() => chunk.resolve({ default: Report }));
    expect(screen.getByText('Report 2020')).toBeVisible();
    await run(() => stack.push('b', { year: 2021 }));
    expect(loader).toHaveBeenCalledOnce();
  });

  test('has a built-in fallback, and can be left while it loads', async () => {
    const { stack } = show({ screens: { b: lazyScreen(() => deferred().promise) } });
    await run(() => stack.push('b'));
    expect(screen.getByRole('status', { name: 'Loading' })).toBeInTheDocument();
    await run(() => stack.pop());
    expect(drawn()).toBe('a:active');
  });

  test('that was preloaded shows with no fallback', async () => {
    const Fallback = vi.fn();
    const b = lazyScreen(async () => Report, { fallback: <Fallback /> });
    const { stack } = show({ screens: { b } });
    await Promise.all([stack.preload('b'), stack.preload('a')]);
    await run(() => stack.push('b'));
    expect(screen.getByText('Report 2000')).toBeVisible();
    expect(Fallback).not.toHaveBeenCalled();
  });

  test('whose preload failed says nothing, and is fetched again by the push', async () => {
    const loader = vi.fn(async () => Report).mockRejectedValueOnce(new Error('offline'));
    const { stack } = show({ screens: { b: lazyScreen(loader) } });
    await stack.preload('b');
    await run(() => stack.push('b'));
    expect(screen.getByText('Report 2000')).toBeVisible();
  });

  test('that fails to load says so inside itself, and Retry calls the loader again', async () => {
    reported(/offline/);
    const loader = vi.fn(async () => Report).mockRejectedValueOnce(new Error('offline'));
    const { stack } = show({ screens: { b: lazyScreen(loader) } });
    await run(() => stack.push('b'));
    expect(screen.getByRole('alert').closest('[data-stack-screen="b"]')).toBeVisible();
    expect(loader).toHaveBeenCalledOnce();
    screen.getByRole('button', { name: 'Retry' }).focus();
    await click('Retry');
    expect(screen.getByText('Report 2000')).toBeVisible();
    expect(document.activeElement).toHaveAttribute('data-stack-screen', 'b');
  });

  test('whose module has no component says what to export', async () => {
    reported(/loader of "b" gave no component/);
    const { stack } = show({ screens: { b: lazyScreen(async () => ({ Report })) } });
    await run(() => stack.push('b'));
    expect(screen.getByRole('alert')).toBeVisible();
  });

  test('in a map that is written inline is neither fetched nor mounted again', async () => {
    const loader = vi.fn(async () => Probe);
    const inline = () => ({ screens: { b: lazyScreen(() => loader()) } });
    const { stack, update } = show(inline());
    await run(() => stack.push('b'));
    const input = screen.getByLabelText('b');
    update(inline());
    expect(input).toBeVisible();
    expect(loader).toHaveBeenCalledOnce();
  });
});

describe('a screen that throws', () => {
  function Broken() {
    throw new Error('broken screen');
  }

  test('keeps the error to itself, reports it, and offers Back', async () => {
    reported(/broken screen/);
    const { stack } = show({ screens: { b: Broken }, labels: { back: 'Zurück' } });
    const input = screen.getByLabelText('a');
    await run(() => stack.push('b'));
    await click('Zurück');
    expect(drawn()).toBe('a:active');
    expect(input).toBeVisible();
  });

  test('at the root offers only Retry', () => {
    reported(/broken screen/);
    show({ screens: { a: Broken } });
    expect(screen.getByRole('button')).toHaveTextContent('Retry');
  });

  test("shows its own errorFallback before the provider's, with the error and retry", async () => {
    reported(/broken screen/);
    let isBroken = true;
    const errorFallback = ({ error, retry }) => <button onClick={retry}>{error.message}</button>;
    const b = defineScreen(() => (isBroken ? <Broken /> : <Report />), { errorFallback });
    show({ screens: { a: Broken, b }, initial: ['a', 'b'], errorFallback: <p>Sorry</p> });
    expect(screen.getByText('Sorry').closest('[data-stack-screen="a"]')).toBeInTheDocument();
    isBroken = false;
    await click('broken screen');
    expect(screen.getByText('Report 2000')).toBeVisible();
  });
});
