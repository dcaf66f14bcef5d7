/**
 * Eisner's algorithm: the best projective tree with a single root.
 * `arcs` is n × (n + 1), by dependent and then head, where head 0 is the root. Returns each word's head, or -1.
 */
export function bestTree(arcs: Float32Array, n: number): Int32Array {
  // Cell [head, far end]. A complete span is a head with all its descendants on one side; an open one ends in a child.
  const complete = new Float32Array(n * n);
  const open = new Float32Array(n * n);
  const completeSplit = new Uint16Array(n * n);
  const openSplit = new Uint16Array(n * n);

  const closeSpan = (head: number, end: number, from: number, to: number): void => {
    let best = -Infinity;
    let split = from;
    for (let child = from; child <= to; child++) {
      const score = open[head * n + child]! + complete[child * n + end]!;
      if (score > best) {
        best = score;
        split = child;
      }
    }
    complete[head * n + end] = best;
    completeSplit[head * n + end] = split;
  };

  for (let width = 1; width < n; width++) {
    for (let left = 0, right = width; right < n; left++, right++) {
      let best = -Infinity;
      let split = left;
      for (let middle = left; middle < right; middle++) {
        const score = complete[left * n + middle]! + complete[right * n + middle + 1]!;
        if (score > best) {
          best = score;
          split = middle;
        }
      }
      open[left * n + right] = best + arcs[right * (n + 1) + left + 1]!;
      open[right * n + left] = best + arcs[left * (n + 1) + right + 1]!;
      openSplit[left * n + right] = split;
      closeSpan(left, right, left + 1, right);
      closeSpan(right, left, left, right - 1);
    }
  }

  const heads = new Int32Array(n).fill(-1);
  const attach = (head: number, end: number): void => {
    if (head === end) return;
    const child = completeSplit[head * n + end]!;
    heads[child] = head;
    const [left, right] = head < child ? [head, child] : [child, head];
    const middle = openSplit[left * n + right]!;
    attach(left, middle);
    attach(right, middle + 1);
    attach(child, end);
  };
  const asRoot = (word: number): number => arcs[word * (n + 1)]! + complete[word * n]! + complete[word * n + n - 1]!;
  let root = 0;
  for (let word = 1; word < n; word++) if (asRoot(word) > asRoot(root)) root = word;
  attach(root, 0);
  attach(root, n - 1);
  return heads;
}
