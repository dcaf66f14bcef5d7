/** Producers choose the codec, and kafkajs has only gzip. We only read the others. */
import kafkajs from "kafkajs";

const asBuffer = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

const JAVA_SNAPPY_MAGIC = Buffer.from("\x82SNAPPY\0", "latin1");
const JAVA_SNAPPY_HEADER = 16;

/** A raw block starts with its unpacked length, as a varint. */
function snappyLength(block: Buffer): number {
  let length = 0;
  for (const [index, byte] of block.subarray(0, 5).entries()) {
    length += (byte & 0x7f) * 128 ** index;
    if (byte < 0x80) break;
  }
  return length;
}

let unpackSnappyBlock: ((block: Uint8Array, length: number) => Uint8Array) | undefined;

/** Java's producer frames its blocks, each after its length. librdkafka sends one raw block. */
async function unpackSnappy(packed: Buffer): Promise<Buffer> {
  unpackSnappyBlock ??= (await import("hysnappy")).snappyUncompressor();
  const blocks = [];
  if (packed.subarray(0, JAVA_SNAPPY_MAGIC.length).equals(JAVA_SNAPPY_MAGIC)) {
    for (let start = JAVA_SNAPPY_HEADER; start < packed.length; start += 4 + blocks.at(-1)!.length) {
      blocks.push(packed.subarray(start + 4, start + 4 + packed.readUInt32BE(start)));
    }
  } else blocks.push(packed);
  return Buffer.concat(blocks.map((block) => unpackSnappyBlock!(block, snappyLength(block))));
}

export function registerCodecs(): void {
  const { CompressionCodecs, CompressionTypes } = kafkajs;
  const decoders = {
    [CompressionTypes.Snappy]: unpackSnappy,
    [CompressionTypes.LZ4]: async (packed: Buffer) => asBuffer((await import("lz4js")).default.decompress(packed)),
    [CompressionTypes.ZSTD]: async (packed: Buffer) => asBuffer((await import("fzstd")).decompress(packed)),
  };
  for (const [type, decompress] of Object.entries(decoders)) {
    const slot = Number(type) as keyof typeof decoders;
    try {
      // A program that embeds Offtake may have registered a whole codec of its own.
      CompressionCodecs[slot]();
    } catch {
      CompressionCodecs[slot] = () => ({ decompress });
    }
  }
}
