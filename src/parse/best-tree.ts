/** The first search leaves out arcs that score this far below their word's best. */
const FIRST_SLACK = 7;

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
  if (isProjectiveTree(likeliest)) return likeliest;
  const tops = Array.from(likeliest, (head, word) => arcs[word * (n + 1) + head + 1]!);
  const ceiling = tops.reduce((sum, top) => sum + top, 0);
  const search = (slack: number) =>
    eisner(
      arcs,
      tops.map((top) => top - slack),
    );
  const first = search(FIRST_SLACK);
  // A better tree would lose less in all than this one does, and so less in any one arc.
  const loss = ceiling - first.score;
  return (loss <= FIRST_SLACK ? first : search(loss + 1)).heads;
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

/** Uses only arcs that reach their word's floor. The score is -Infinity where these make no tree. */
function eisner(arcs: Float32Array, floors: number[]): { heads: Int32Array; score: number } {
  const n = floors.length;
  // Cell [head, far end]. A complete span is a head with all its descendants on one side; an open one ends in a child.
  const complete = new Float32Array(n * n);
  const open = new Float32Array(n * n);
  const completeSplit = new Uint16Array(n * n);
  const openSplit = new Uint16Array(n * n);
  const [leftChildren, rightChildren] = [floors.map((): number[] => []), floors.map((): number[] => [])];

  const closeSpan = (head: number, end: number, children: number[]): void => {
    let best = -Infinity;
    let split = end;
    for (const child of children) {
      const score = open[head * n + child]! + complete[child * n + end]!;
      if (score > best) {
        best = score;
        split = child;
      }
    }
    complete[head * n + end] = best;
    completeSplit[head * n + end] = split;
  };

  const joinSpans = (left: number, right: number): number => {
    let best = -Infinity;
    let split = left;
    for (let middle = left; middle < right; middle++) {
      const score = complete[left * n + middle]! + complete[right * n + middle + 1]!;
      if (score > best) {
        best = score;
        split = middle;
      }
    }
    openSplit[left * n + right] = split;
    return best;
  };

  for (let width = 1; width < n; width++) {
    for (let left = 0, right = width; right < n; left++, right++) {
      const rightward = arcs[right * (n + 1) + left + 1]!;
      const leftward = arcs[left * (n + 1) + right + 1]!;
      if (rightward >= floors[right]!) rightChildren[left]!.push(right);
      if (leftward >= floors[left]!) leftChildren[right]!.push(left);
      if (rightward >= floors[right]! || leftward >= floors[left]!) {
        const best = joinSpans(left, right);
        open[left * n + right] = best + rightward;
        open[right * n + left] = best + leftward;
      }
      closeSpan(left, right, rightChildren[left]!);
      closeSpan(right, left, leftChildren[right]!);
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
  const score = asRoot(root);
  if (score > -Infinity) for (const end of [0, n - 1]) attach(root, end);
  return { heads, score };
}
