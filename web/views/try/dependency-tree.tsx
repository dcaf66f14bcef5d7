import type { TokenDetail } from "../../lib/types.js";
import { Scroller } from "../../parts/basics.js";

const LEVEL = 22;
const LETTER = 7.4;

interface Arc {
  word: number;
  head: number;
  level: number;
}

/** Each arc stands one level above the highest that it spans. */
function arcsOf(tokens: TokenDetail[]): Arc[] {
  const arcs = tokens.flatMap(({ head, dep }, word) => (head < 0 || dep === "punct" ? [] : [{ word, head, level: 0 }]));
  const highest = tokens.map(() => 0);
  for (const arc of arcs.sort((a, b) => Math.abs(a.word - a.head) - Math.abs(b.word - b.head))) {
    const [left, right] = [Math.min(arc.word, arc.head), Math.max(arc.word, arc.head)];
    arc.level = Math.max(...highest.slice(left, right)) + 1;
    highest.fill(arc.level, left, right);
  }
  return arcs;
}

export function DependencyTree({ tokens }: { tokens: TokenDetail[] }) {
  const arcs = arcsOf(tokens);
  let width = 0;
  const centres = tokens.map(({ text, dep }) => {
    const own =
      dep === "punct"
        ? Math.max(40, text.length * LETTER)
        : Math.max(text.length * LETTER + 16, dep.length * 6.5 + 22, 52);
    width += own;
    return width - own / 2;
  });
  const base = (Math.max(0, ...arcs.map(({ level }) => level)) + 1) * LEVEL;
  const spoken = arcs.map(({ word, head }) => `${tokens[word]!.text} is ${tokens[word]!.dep} of ${tokens[head]!.text}`);
  return (
    <Scroller
      label={`Tree of "${tokens
        .slice(0, 12)
        .map(({ text }) => text)
        .join(" ")}" at ${tokens[0]?.start}`}
    >
      <svg
        class="tree"
        width={width}
        height={base + 38}
        role="img"
        aria-label={`Dependency tree: ${spoken.join("; ")}`}
      >
        {arcs.map(({ word, head, level }) => {
          const sign = Math.sign(word - head);
          const [from, to, top] = [
            centres[head]! + sign * Math.max(4, 14 - 2 * level),
            centres[word]!,
            base - level * LEVEL,
          ];
          return (
            <g key={word}>
              <path
                d={`M${from} ${base}V${top + 6}q0 -6 ${sign * 6} -6H${to - sign * 6}q${sign * 6} 0 ${sign * 6} 6V${base - 5}`}
              />
              <path class="tip" d={`M${to} ${base}l-3 -6h6z`} />
              <text class="dep" x={(from + to) / 2} y={top - 3}>
                {tokens[word]!.dep}
              </text>
            </g>
          );
        })}
        {tokens.map(({ text, upos, head, start }, index) => (
          <g key={start}>
            <text class={head < 0 ? "word root" : "word"} x={centres[index]} y={base + 16}>
              {text}
            </text>
            <text class="dep" x={centres[index]} y={base + 31}>
              {upos}
            </text>
          </g>
        ))}
      </svg>
    </Scroller>
  );
}
