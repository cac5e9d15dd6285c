import { jumpTo } from '../dom/jump';
import { closest, matches } from '../dom/native';

// Two screens may have the same `id`, or radio buttons of the same name, as two pages may. Then the
// one that is out of reach gives way, until it is back. Where nothing clashes, nothing is touched.

/** A screen that shows, beneath a dialog or in a transition, keeps the ids that it is styled by. */
const HIDDEN = '[data-stack-screen][data-hidden],[data-stack-panel][data-hidden]';
const COVERED =
  '[data-stack-screen][inert]:is([data-status=covered],[data-status=exiting]),[data-stack-panel][data-hidden]';
const CONTROL = 'input,select,textarea';
const RADIO = 'input[type=radio][name]';

/** What one screen or tab has given up. */
interface Shelf {
  region: HTMLElement;
  /** It lasts for as long as the region matches this. */
  selector: string;
  undos: (() => void)[];
  form?: HTMLFormElement;
}

const shelves = /* @__PURE__ */ new Set<Shelf>();
/** The radio buttons that were checked as their screen was left. A namesake clears one as it mounts. */
const chosen = /* @__PURE__ */ new Map<HTMLInputElement, boolean>();
let lastFormId = 0;

export function noteChoices(screen: Element | null | undefined): void {
  chosen.forEach((_, radio) => radio.isConnected || chosen.delete(radio));
  screen
    ?.querySelectorAll<HTMLInputElement>(RADIO)
    .forEach((radio) => chosen.set(radio, radio.checked));
}

export function restoreChoices(screen: Element): void {
  chosen.forEach((isChecked, radio) => screen.contains(radio) && (radio.checked = isChecked));
}

/** Gives back what was taken from screens that are in reach again, or have gone. */
export function returnNames(): void {
  for (const shelf of shelves) {
    if (shelf.region.isConnected && matches(shelf.region, shelf.selector)) continue;
    shelves.delete(shelf);
    shelf.undos.reverse().forEach((undo) => undo());
  }
}

/** Has the names in an element that is in reach lead to it. */
export function claimNames(element: Element): void {
  const root = element.getRootNode() as Document;
  const within = (selector: string) => [
    ...(matches(element, selector) ? [element] : []),
    ...element.querySelectorAll(selector),
  ];
  for (const each of within('[id]')) claimId(each, root);

  const radios = (within(RADIO) as HTMLInputElement[]).filter((each) => !closest(each, COVERED));
  if (!radios.length) return;
  const forms = new Map(radios.map(({ name, form }) => [name, form]));
  for (const other of root.querySelectorAll<HTMLInputElement>(RADIO)) {
    if (forms.get(other.name) === other.form) leaveGroup(other);
  }
}

function claimId(element: Element, root: Document) {
  const id = element.getAttribute('id')!;
  // An id leads to the first that has it.
  const first = root.getElementById?.(id);
  if (!first || first === element || closest(element, COVERED)) return;
  const shelf = shelfOf(first, matches(first, CONTROL) ? COVERED : HIDDEN);
  if (!shelf) return;
  first.removeAttribute('id');
  shelf.undos.push(() => first.hasAttribute('id') || first.setAttribute('id', id));
  claimId(element, root);
}

/** A group is a name within a form. React sets the name anew as it renders, so the form is changed. */
function leaveGroup(radio: HTMLInputElement) {
  const shelf = shelfOf(radio, COVERED);
  if (!shelf) return;
  if (!shelf.form) {
    const form = Object.assign(document.createElement('form'), {
      id: `stackway-${++lastFormId}`,
      hidden: true,
    });
    shelf.form = shelf.region.appendChild(form);
    shelf.undos.push(() => form.remove());
  }
  const own = radio.getAttribute('form');
  radio.setAttribute('form', shelf.form.getAttribute('id')!);
  radio.checked = chosen.get(radio) ?? radio.defaultChecked;
  shelf.undos.push(() => (own ? radio.setAttribute('form', own) : radio.removeAttribute('form')));
}

function shelfOf(element: Element, selector: string): Shelf | undefined {
  const region = closest(element, selector);
  if (!region) return;
  const known = [...shelves].find((each) => each.region === region && each.selector === selector);
  if (known) return known;

  // With its ids a screen may lose styles, and so the room that it had scrolled through.
  const undos = [...region.querySelectorAll('*')].flatMap((each) => {
    const { scrollLeft: left, scrollTop: top } = each;
    return left || top ? () => jumpTo(each, left, top) : [];
  });
  const shelf = { region, selector, undos };
  shelves.add(shelf);
  return shelf;
}
