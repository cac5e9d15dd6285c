/** The left edge and the width of each screen in view. */
function boxes() {
  const shown = [...document.querySelectorAll('[data-stack-screen]')].filter(
    (each) => each.offsetWidth && getComputedStyle(each).visibility === 'visible',
  );
  return shown.map((each) => `${each.dataset.stackScreen} ${each.offsetLeft} ${each.offsetWidth}`);
}

async function openAt(page, width, how, setup) {
  await page.open('/split');
  await page.until(() => !!globalThis.split, true);
  await resize(page, width);
  await page.read((how, setup) => globalThis.split[how](setup), how, { duration: 100, ...setup });
}

const resize = (page, width) =>
  page.read((width) => void (document.getElementById('root').style.width = `${width}px`), width);

const initial = ['list', { name: 'note', params: { id: 1 } }];
const TWO = ['list 0 300', 'note 300 700'];

/** Each opens tests/browser/apps/split.tsx. */
export const splitFlows = {
  async 'a split follows its width'(page) {
    await openAt(page, 1000, 'open', { initial });
    await page.until(boxes, TWO);
    await resize(page, 400);
    await page.until(boxes, ['note 0 400']);
  },

  async "a server's split fits either width"(page) {
    await openAt(page, 1000, 'serve', { initial });
    await page.until(boxes, TWO);
    await resize(page, 400);
    await page.until(boxes, ['note 0 400']);
  },

  async 'a footer is at the bottom of a short screen and a long one'(page) {
    const gap = () =>
      Math.round(
        innerHeight - document.querySelector('[data-stack-footer]').getBoundingClientRect().bottom,
      );
    for (const count of [1, 60]) {
      await openAt(page, 400, 'open', { initial: { name: 'form', params: { count } } });
      await page.until(gap, 0);
    }
  },
};
