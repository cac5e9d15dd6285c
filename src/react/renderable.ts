/** A component of any kind, or an element. `memo`, `forwardRef` and `lazy` make objects. */
export function isRenderable(value: unknown): boolean {
  return typeof value === 'function' || '$$typeof' in Object(value);
}
