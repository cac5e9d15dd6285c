import { AREAS } from './panes';

interface ServedStyleProps {
  /** The outlet's `data-stack-split` ends in it. */
  id: string;
  minWidth: number;
  /** The outlet's `grid-template`. */
  template: string;
  isListOnTop: boolean;
  nonce?: string;
}

/**
 * A server can't know the width, so its HTML has both panes and this picks the layout. A container
 * query takes no variable, which is why the rules are not in the stylesheet.
 */
export function ServedStyle({ id, minWidth, template, isListOnTop, nonce }: ServedStyleProps) {
  const split = `[data-stack-split$="${id}"]`;
  const rules = `${split}{container-type:inline-size;display:grid!important;grid-template:${template}}
${split}>*{grid-area:${AREAS.full};--_back:flex}
${split} [data-stack-back=list]{display:var(--_back)}
@container (width<${minWidth}px){${split}>[data-pane]{border:0;width:100cqw}
${split}>[data-stack-placeholder]${isListOnTop ? '' : `,${split}>[data-pane=list]`}{display:none!important}}
@container (width>=${minWidth}px){${split}>*{--_back:none}
${split}>[data-pane=list]{grid-area:${AREAS.list}}
${split}>:is([data-pane=detail],[data-stack-placeholder]){grid-area:${AREAS.detail}}
${split}>[data-stack-placeholder]{display:grid}}`;
  // React 18 would escape the text. It has nothing from outside but a width, which has been checked.
  return <style nonce={nonce} dangerouslySetInnerHTML={{ __html: rules }} />;
}
