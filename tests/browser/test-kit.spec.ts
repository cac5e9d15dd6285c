import { expect, test } from './support';

test.beforeEach(async ({ page }) => {
  await page.goto('/test-kit');
  await page.waitForFunction(() => 'kit' in window);
});

test('instantTransitions plays no animation, until it is undone', async ({ page }) => {
  const seen = await page.evaluate(async () => {
    const { kit, Subject } = window;
    const undo = kit.instantTransitions();
    const { stack } = kit.renderScreen(Subject, { duration: 600_000 });
    stack.push('first');
    await kit.settled(stack);
    const instant = document.getAnimations().length;

    undo();
    stack.push('second');
    await new Promise(requestAnimationFrame);
    return { instant, phase: stack.getState().phase, plays: document.getAnimations().length > 0 };
  });
  expect(seen).toEqual({ instant: 0, phase: 'pushing', plays: true });
});

test('swipeBack pops, and settled waits for the animation', async ({ page }) => {
  const seen = await page.evaluate(async () => {
    const { kit, Subject } = window;
    const { stack, container } = kit.renderScreen(Subject, { initial: 'inbox' });
    await kit.swipeBack();
    await kit.settled();
    return [container.querySelector('h1').textContent, stack.getState().phase];
  });
  expect(seen).toEqual(['inbox', 'idle']);
});
