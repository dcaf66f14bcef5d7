/**
 * The best projective tree with a single root.
 * `arcs` is n × (n + 1), by dependent and then head, where head 0 is the root. Returns each word's head, or -1.
 */
export function bestTree(arcs: Float32Array, n: number): Int32Array {
  const likeliest = new Int32Array(n);
  for (let word = 0, row = 0; word < n; word++, row += n + 1) {
    let best = 0;
    for (let head = 1; head <= n; head++) if (arcs[row + head]! > arcs[row + best]!) best = head;
    likeliest[word] = best - 1;
  }
  return isProjectiveTree(likeliest) ? likeliest : eisner(arcs, n);
}

function isProjectiveTree(heads: Int32Array): boolean {
  if (heads.indexOf(-1) < 0 || heads.indexOf(-1) !== heads.lastIndexOf(-1)) return false;
  for (let word = 0; word < heads.length; word++) {
    const [left, right] = [Math.min(word, heads[word]!), Math.max(word, heads[word]!)];
    for (let between = left + 1; between < right; between++) {
      if (heads[between]! < left || heads[between]! > right) return false;
    }
    for (let above = word, steps = 0; above >= 0; above = heads[above]!) if (++steps > heads.length) return false;
  }
  return true;
}

function eisner(arcs: Float32Array, n: number): Int32Array {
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
