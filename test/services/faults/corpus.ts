/** Seeded input for the fault runs: news, copies, corrections, deletions, late replays and poison. */
export const PARTITIONS = 4;

export function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

const SYLLABLES = ["bar", "den", "fal", "gor", "hal", "kes", "lun", "mor", "nor", "pel", "ros", "sal", "tor", "vik"];

function nameOf(number) {
  const name = [0, 1, 2, 3].map((place) => SYLLABLES[Math.floor(number / 14 ** place) % 14]).join("");
  return name[0].toUpperCase() + name.slice(1);
}

/** Each story has names of its own, so that which stories raise alerts doesn't depend on their order. */
function storyOf(number, alertEvery) {
  const name = nameOf(number);
  const [action, grade] = number % alertEvery === 0 ? ["downgraded", "Baa1"] : ["upgraded", "Baa3"];
  return [
    `Moody's ${action} ${name} Energy to Baa2 from ${grade}.`,
    `The ${name} refinery sends diesel to the Halden terminal.`,
    `${name} Energy supplies crude oil to Poland and Germany.`,
    `Shares of ${name} Energy were little changed.`,
  ][number % 4];
}

export const alertRules = (hook) => `
- name: downgrades
  when: { event: rating, action: downgrade }
  notify: [{ webhook: "${hook}" }]
`;

export function makeCorpus(size, random) {
  const start = Date.UTC(2025, 0, 1);
  // Each fault's share of the input must raise alerts in every partition.
  const alertEvery = size > 5000 ? 12 : 4;
  const news = [];
  const records = [];
  for (let number = 0; news.length < size; number++) {
    const fresh = {
      key: `doc-${number}`,
      value: storyOf(number, alertEvery),
      partition: (number % 7) % PARTITIONS,
      timestamp: String(start + number * 1000),
    };
    const earlier = news[Math.max(news.length - 1 - Math.floor(random() ** 3 * 200), 0)];
    const roll = earlier ? random() : 1;
    if (roll < 0.05) records.push({ ...earlier, value: `${earlier.value} ${fresh.value}`, timestamp: fresh.timestamp });
    else if (roll < 0.08) records.push({ ...earlier, value: fresh.value, timestamp: fresh.timestamp });
    else if (roll < 0.11) records.push({ ...earlier, value: null, timestamp: fresh.timestamp });
    else if (roll < 0.15) records.push(earlier);
    else if (roll < 0.17) records.push({ ...fresh, value: '{"text": "cut sho' });
    else {
      // Another outlet's copy goes to another partition, where two instances can race for its alert.
      news.push(roll < 0.25 ? { ...fresh, value: earlier.value } : fresh);
      records.push(news.at(-1));
    }
    if (number % 5000 === 100) records.push({ ...fresh, key: `crash-${number}` });
  }
  return records;
}
