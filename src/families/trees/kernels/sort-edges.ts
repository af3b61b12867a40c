const DIGIT_BITS = 11;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;
/** Below this many edges, setting up the counts costs more than comparing. */
const LEAST_FOR_RADIX = 256;

/** Keys of two words each, whose order as unsigned integers is that of the weights. */
function sortableWords(weights: Float64Array): [low: Int32Array, high: Int32Array] {
  const [low, high] = [new Int32Array(weights.length), new Int32Array(weights.length)];
  const bytes = new DataView(new ArrayBuffer(8));
  for (let edge = 0; edge < weights.length; edge++) {
    // Adding 0 turns -0 into 0.
    bytes.setFloat64(0, weights[edge] + 0);
    const sign = bytes.getInt32(0) >> 31;
    high[edge] = bytes.getInt32(0) ^ (sign | (1 << 31));
    low[edge] = bytes.getInt32(4) ^ sign;
  }
  return [low, high];
}

function sortByDigit(words: Int32Array, shift: number, order: Int32Array, sorted: Int32Array): void {
  const starts = new Int32Array(DIGIT_MASK + 2);
  for (let edge = 0; edge < words.length; edge++) starts[((words[edge] >>> shift) & DIGIT_MASK) + 1]++;
  for (let digit = 0; digit < DIGIT_MASK; digit++) starts[digit + 1] += starts[digit];
  for (let at = 0; at < order.length; at++) sorted[starts[(words[order[at]] >>> shift) & DIGIT_MASK]++] = order[at];
}

function differingBits(words: Int32Array): number {
  let bits = 0;
  for (let edge = 1; edge < words.length; edge++) bits |= words[edge] ^ words[0];
  return bits;
}

/** The edges that are not hidden, lightest first, and in the graph's order where they tie. It is a radix sort. */
export function sortEdges(weights: Float64Array): Int32Array {
  let [order, spare] = [new Int32Array(weights.length), new Int32Array(weights.length)];
  for (let edge = 0; edge < order.length; edge++) order[edge] = edge;
  if (order.length < LEAST_FOR_RADIX) order.sort((a, b) => weights[a] - weights[b] || a - b);
  else {
    for (const words of sortableWords(weights)) {
      // Whole weights differ in few bits, so each digit starts at the lowest bit that is still to be sorted.
      for (let left = differingBits(words); left !== 0; [order, spare] = [spare, order]) {
        const shift = 31 - Math.clz32(left & -left);
        sortByDigit(words, shift, order, spare);
        left &= ~(DIGIT_MASK << shift);
      }
    }
  }
  let count = order.length;
  while (count > 0 && weights[order[count - 1]] === Infinity) count--;
  return order.subarray(0, count);
}
