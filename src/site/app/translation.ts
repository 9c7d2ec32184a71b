/**
 * A browser's translator swaps each text node for a `<font>`. React still holds the original, so its updates
 * would go unseen and its removals would throw. This puts an original back as soon as React touches it, and
 * the translator then translates it anew.
 */
const standIns = new WeakMap<Node, Node>();
/** One stand-in may take the place of several neighbouring texts. */
const originals = new WeakMap<Node, Node[]>();

function restore(text: Node | null): void {
  const standIn = text && standIns.get(text);
  if (!(standIn instanceof Element)) return;
  const texts = originals.get(standIn) ?? [];
  for (const each of texts) standIns.delete(each);
  standIn.replaceWith(...texts);
}

const changes = new MutationObserver((records) => records.forEach(({ target }) => restore(target)));

function note(records: readonly MutationRecord[]): void {
  for (const { addedNodes, removedNodes, previousSibling, nextSibling } of records) {
    const standIn = [addedNodes[0], previousSibling, nextSibling].find((node) => node?.nodeName === "FONT");
    for (const text of standIn ? removedNodes : []) {
      if (!standIn || !(text instanceof Text) || removedByReact.has(text)) continue;
      standIns.set(text, standIn);
      originals.set(standIn, [...(originals.get(standIn) ?? []), text]);
      changes.observe(text, { characterData: true });
    }
  }
}

const removedByReact = new WeakSet<Node>();

export function surviveTranslation(root: HTMLElement): void {
  new MutationObserver(note).observe(root, { childList: true, subtree: true });
  // Only the page's own scripts see these: a translator works on the same nodes from outside.
  /* eslint-disable @typescript-eslint/unbound-method -- each is called with its own `this` */
  const { removeChild, insertBefore } = Node.prototype;
  Node.prototype.removeChild = function <T extends Node>(this: Node, child: T): T {
    if (child.parentNode !== this) restore(child);
    if (child instanceof Text) removedByReact.add(child);
    return removeChild.call(this, child) as T;
  };
  Node.prototype.insertBefore = function <T extends Node>(this: Node, node: T, child: Node | null): T {
    if (child && child.parentNode !== this) restore(child);
    return insertBefore.call(this, node, child) as T;
  };
}
